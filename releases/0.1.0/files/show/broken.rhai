fn pixel(x, y, t) { hvs(x, 1, 1) }
