from functools import lru_cache

from mpmath import besseli, exp, log, pi, quad, sin, sqrt, workdps


@lru_cache(None)
def total(kappa):
    return 2 * pi * besseli(0, kappa) * exp(-kappa)


def density(x, mean, concentration):
    return exp(-2 * concentration * sin((x - mean) / 2) ** 2) / total(concentration)


def beyond(angle, kappa, weight=lambda z: 1):
    """The integral of the density from angle to π, weighted by a function of the distance in units of `scale`."""
    scale = min(1 / (1 + sqrt(kappa) + kappa * sin(angle)), pi - angle)
    end = (pi - angle) / scale
    relative = workdps(60)(lambda z: weight(z) * exp(-2 * kappa * sin(angle + scale * z / 2) * sin(scale * z / 2)))
    with workdps(34):
        integral = quad(relative, sorted({min(z, end) for z in (0, 4, 16, 64, 256)}), method="gauss-legendre")
    return density(angle, 0, kappa) * scale * integral


def tails(x, mean, concentration):
    tail = beyond(abs(x - mean), concentration)
    return (tail, 1 - tail) if x < mean else (1 - tail, tail)


def moment(order, kappa):
    return 2 * beyond(0, kappa, lambda z: z**order) / (1 + sqrt(kappa)) ** order


def moments(mean, concentration):
    return mean, moment(2, concentration)


def summary(mean, concentration):
    kappa = concentration
    with workdps(360):
        entropy = log(total(kappa)) + kappa * (1 - besseli(1, kappa) / besseli(0, kappa))
    return 0, moment(4, kappa) / moment(2, kappa) ** 2 - 3, entropy
