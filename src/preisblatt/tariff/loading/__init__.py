"""From a file's path to a checked tariff, with its includes, series and stated prices."""
