"""Times shell commands in turn, round after round, and prints their ratios within each round.

    ratios.py ROUNDS 'NAME|COMMAND[|NAME OF THE ONE THAT IT IS SET AGAINST]' ...
"""
import os, statistics, subprocess, sys, time

rounds, jobs = int(sys.argv[1]), [(job + "|").split("|")[:3] for job in sys.argv[2:]]
wall, cpu, memory = ({name: [] for name, _, _ in jobs} for _ in range(3))
for turn in range(1, rounds + 1):
    print(f"round {turn} of {rounds}", file=sys.stderr)
    for name, command, _ in jobs:
        start = time.perf_counter()
        process = subprocess.Popen(command, shell=True, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        errors = process.stderr.read().decode()
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            sys.exit(f"{command} failed:\n{errors}")
        wall[name].append(time.perf_counter() - start)
        cpu[name].append(usage.ru_utime + usage.ru_stime)
        memory[name].append(usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def ratio(times, name, other):
    ratios = [a / b for a, b in zip(times[name], times[other])]
    spread = f" ({min(ratios):.2f} to {max(ratios):.2f})" if rounds > 1 else ""
    return f"{statistics.median(ratios):.2f}{spread}"


print("| Job | Seconds | Resident MB | Against | Ratio of time | Ratio of CPU time |")
print("|---|---|---|---|---|---|")
for name, _, other in jobs:
    ratios = [ratio(times, name, other) if other else "" for times in (wall, cpu)]
    print(f"| {name} | {statistics.median(wall[name]):.2f} | {max(memory[name]):.0f} | {other} | {' | '.join(ratios)} |")
