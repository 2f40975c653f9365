//! Coordinates that suit a raster of any shape.

// The cells in one unit of square coordinates: the short side, or on a strip an eighth of it all.
fn unit() { max(min(width(), height()), length() / 8.0) }

// Square coordinates have (0, 0) in the middle, and keep circles round.
fn across(x) { (x - 0.5) * width() / unit() }
fn down(y) { (y - 0.5) * height() / unit() }

// The cells along the long side.
fn length() { max(width(), height()) }

// From 0 to 1 along the long side, so that a strip can lie or stand.
fn along(x, y) { if width() >= height() { x } else { y } }

// Whether the raster is too thin for a picture.
fn is_strip() { min(width(), height()) < 5 }
