"""How often each method's 95 % interval holds the exact value."""

import product

SEEDS = 200
PRECISION = "5%"
PLAIN = ["monte-carlo", "latin-hypercube", "sobol"]
SEARCHING = ["importance", "subset", "auto"]
COMMON = ["impeller", "strength-stress", "four-branch", "rp14", "two-tails"]
RARE = ["correlated", "rp107", "rp28", "four-hyperbolas", "series-of-forty", "parallel-of-five", "convex"]
RARE += ["hidden-corner", "parallel-with-shared-load"]


def coverage(name: str, method: str) -> str:
    assessment, exact = product.exact_failure(name)
    setting = f"assessments.{assessment}.probability={{method: {method}, precision: {PRECISION}}}"
    intervals = [result["interval"] for result in product.over_seeds(name, SEEDS, "--set", setting)]
    return f"{100 * sum(low <= exact <= high for low, high in intervals) / SEEDS:.1f}"


def report() -> None:
    print(f"| Problem | Exact | {' | '.join(PLAIN + SEARCHING)} |")
    print("|---|" + "--:|" * (1 + len(PLAIN + SEARCHING)))
    for name in COMMON + RARE:
        cells = ["" if name in RARE and method in PLAIN else coverage(name, method) for method in PLAIN + SEARCHING]
        print(f"| {name} | {product.exact_failure(name)[1]:.3g} | {' | '.join(cells)} |", flush=True)
