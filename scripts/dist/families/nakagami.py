from mpmath import rf, sqrt

from .gamma import standard_density, standard_tails


def density(x, shape, spread):
    return standard_density(shape * x**2 / spread, shape) * 2 * shape * x / spread


def tails(x, shape, spread):
    return standard_tails(shape * x**2 / spread, shape)


def moments(shape, spread):
    mean = rf(shape, 0.5) * sqrt(spread / shape)
    return mean, spread - mean**2
