from mpmath import erfc, npdf, sqrt


def upper(z):
    """P(Z > z). mpmath's erfc overflows from 1e154 on, where the asymptotic series has 1,200 digits."""
    if abs(z) < 1e153:
        return erfc(z / sqrt(2)) / 2
    return npdf(z) / z * (1 - z**-2 + 3 * z**-4 - 15 * z**-6) if z > 0 else 1 - upper(-z)
