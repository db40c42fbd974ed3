"""Names that cannot be those of a file or folder on every system."""

import re

_DEVICE = re.compile(r"(?i)(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)")


def is_a_device(name: str) -> bool:
    """Whether Windows keeps this name for a device, in any folder and with any suffix."""
    return bool(_DEVICE.match(name))
