"""Writes src/math/gamma-kernels.ts: python3 scripts/math/gamma_kernels.py, then npx biome format --write on it."""
from pathlib import Path

from mpmath import atanh, chebyfit, loggamma, mp, mpf, sqrt

mp.dps = 60


def kernel(name, doc, f, interval, terms):
    """A Chebyshev fit, as two Horner chains in x² that the processor runs side by side."""
    coefficients, error = chebyfit(f, interval, terms, error=True)
    assert error < 1e-17, (name, error)
    c = [float(value) for value in reversed(coefficients)]
    lines = [f"/** {doc} */", f"export const {name} = (x: number): number => {{", "  const x2 = x * x"]
    for chain, values in (("even", c[2::2]), ("odd", c[1::2])):
        lines.append(f"  let {chain} = {values[-1]!r}")
        lines += [f"  {chain} = {chain} * x2 {'-' if v < 0 else '+'} {abs(v)!r}" for v in reversed(values[:-1])]
    return "\n".join(lines + [f"  return {c[0]!r} + (x * odd + x2 * even)", "}", ""])


def temme(terms):
    """The Taylor coefficients of η / μ from the first power on, where η² / 2 = μ - log(1 + μ)."""
    # Differentiating gives μ μ' = η (1 + μ), which yields the coefficients of μ one at a time.
    mu = [mpf(0), mpf(1)]
    for n in range(2, terms + 2):
        mu.append(mu[n - 1] / (n + 1) - sum(mu[k] * mu[n + 1 - k] for k in range(2, n)) / 2)
    d = [mpf(1)]
    for n in range(1, terms + 1):
        d.append(-sum(mu[k + 1] * d[n - k] for k in range(1, n + 1)))
    doc = "/** Element n belongs to η^(n + 1) in the series of η / (λ - 1), where η² / 2 = λ - 1 - log λ. */"
    return f"{doc}\nexport const TEMME_SERIES: readonly number[] = {[float(value) for value in d[1:]]}\n"


parts = [
    "// Written by scripts/math/gamma_kernels.py.\n",
    kernel(
        "logGammaSlope",
        "log Γ(2 + x) / x, for |x| up to 1/2.",
        lambda x: loggamma(2 + x) / x if abs(x) > 1e-25 else 1 - mp.euler,
        [-0.5, 0.5],
        20,
    ),
    kernel(
        "atanhRest",
        "(atanh(v) - v) / v³ at x = v², for x up to 1/9.",
        lambda x: (atanh(sqrt(x)) / sqrt(x) - 1) / x if x > 1e-25 else mpf(1) / 3,
        [0, mpf(1) / 9],
        12,
    ),
    temme(30),
]
(Path(__file__).parents[2] / "src/math/gamma-kernels.ts").write_text("\n".join(parts))
