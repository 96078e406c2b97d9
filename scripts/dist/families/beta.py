from special import beta_summary, beta_tails, beta_term


def density(x, alpha, beta):
    return beta_term(alpha, beta, x, 1 - x) / (x * (1 - x))


def tails(x, alpha, beta):
    return beta_tails(alpha, beta, x, 1 - x)


def moments(alpha, beta):
    n = alpha + beta
    return alpha / n, alpha * beta / (n**2 * (n + 1))


def summary(alpha, beta):
    return beta_summary(alpha, beta)
