//! Just enough SVG for a diagram. Coordinates are pixels from the top left.

pub type Point = (i32, i32);

/// The drawing lies on a card of this colour, so it reads the same on a light page and a dark one.
pub const PAPER: &str = "#fcfbf7";
pub const INK: &str = "#24292f";

/// How a piece of text looks, and which part of it is at its point.
#[derive(Clone, Copy)]
pub struct Font {
    pub size: i32,
    pub color: &'static str,
    /// `start`, `middle` or `end`.
    pub anchor: &'static str,
    pub is_bold: bool,
}

/// Whatever is drawn later covers what was drawn before.
pub struct Svg(String);

impl Svg {
    pub fn new((width, height): Point, title: &str) -> Self {
        let mut svg = Self(format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' \
             width='{width}' height='{height}' font-family='Helvetica, Arial, sans-serif'>\n\
             <title>{title}</title>\n"
        ));
        svg.rect((1, 1), (width - 2, height - 2), 12, PAPER, "#d0d7de");
        svg
    }

    pub fn rect(&mut self, (x, y): Point, size: Point, radius: i32, fill: &str, outline: &str) {
        let (width, height) = size;
        self.0 += &format!(
            "<rect x='{x}' y='{y}' width='{width}' height='{height}' rx='{radius}' \
             fill='{fill}' stroke='{outline}' stroke-width='1.5'/>\n"
        );
    }

    pub fn disc(&mut self, (x, y): Point, radius: i32, fill: &str) {
        self.0 += &format!("<circle cx='{x}' cy='{y}' r='{radius}' fill='{fill}'/>\n");
    }

    pub fn line(&mut self, points: &[Point], color: &str, width: i32) {
        let points: Vec<_> = points.iter().map(|(x, y)| format!("{x},{y}")).collect();
        self.0 += &format!(
            "<polyline points='{}' fill='none' stroke='{color}' stroke-width='{width}' \
             stroke-linejoin='round'/>\n",
            points.join(" ")
        );
    }

    /// The point is on the baseline of the first line. The text must have no `<` or `&`.
    pub fn text(&mut self, (x, y): Point, text: &str, font: Font) {
        let Font { size, color, anchor, is_bold } = font;
        let weight = if is_bold { " font-weight='bold'" } else { "" };
        for (index, line) in (0..).zip(text.lines()) {
            let y = y + index * (size + 4);
            self.0 += &format!(
                "<text x='{x}' y='{y}' font-size='{size}' fill='{color}' \
                 text-anchor='{anchor}'{weight}>{line}</text>\n"
            );
        }
    }

    pub fn finish(self) -> String {
        self.0 + "</svg>\n"
    }
}
