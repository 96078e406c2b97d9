/** log √(2π). */
export const LOG_SQRT_2PI = 0.9189385332046728
