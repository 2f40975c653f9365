fn hill(x) { wave(x) * wave(x / 3) }
