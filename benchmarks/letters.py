"""Up to 10,000 letters against Typst, and two workers against one. It takes about four minutes."""

from functools import partial
from pathlib import Path

from benchmarks.measure import means_in_turn, notices, notices_after_proofs, report, typst


def main(folder: Path) -> None:
    ours, peer = partial(notices, folder), partial(typst, folder)
    proofed = partial(notices_after_proofs, folder)
    few, few_proofed, peer_few = means_in_turn(
        5, partial(ours, 300), partial(proofed, 300), partial(peer, 300)
    )
    some, peer_some, many, many_proofed, one_worker, two_workers = means_in_turn(
        2,
        partial(ours, 1_000),
        partial(peer, 1_000),
        partial(ours, 10_000),
        partial(proofed, 10_000),
        partial(ours, 3_000, "--jobs", 1),
        partial(ours, 3_000, "--jobs", 2),
    )
    for count, used, by_peer in ((300, few, peer_few), (1_000, some, peer_some)):
        report(f"{count:,} letters, CPU, Typst / preisblatt", by_peer.cpu, used.cpu)
        report(f"{count:,} letters, time, Typst / preisblatt", by_peer.seconds, used.seconds)
    # Typst has next to no start-up. `many_letters` runs it for all 10,000, which takes minutes.
    report(
        "10,000 letters, CPU, ten times Typst's 1,000 / preisblatt", 10 * peer_some.cpu, many.cpu
    )
    report("The same after proofs", 10 * peer_some.cpu, many_proofed.cpu)
    report("300 letters after proofs, CPU, Typst / preisblatt", peer_few.cpu, few_proofed.cpu)
    report("3,000 letters, time, one worker / two", one_worker.seconds, two_workers.seconds)
