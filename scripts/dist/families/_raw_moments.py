def shape_of(moment):
    """The skewness and the excess kurtosis, from moment(n) = E[X^n]."""
    m1, m2, m3, m4 = (moment(n) for n in (1, 2, 3, 4))
    variance = m2 - m1**2
    third = m3 - 3 * m1 * m2 + 2 * m1**3
    fourth = m4 - 4 * m1 * m3 + 6 * m1**2 * m2 - 3 * m1**4
    return third / variance**1.5, fourth / variance**2 - 3
