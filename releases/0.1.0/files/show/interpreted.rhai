fn pixel(x, y, t) { try { throw x; } catch (thrown) { return hsv(thrown, 1, 1); } }
