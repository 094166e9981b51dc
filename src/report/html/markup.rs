//! Writes a page's tables as HTML, which a template does many times more slowly. `buildBlock` in report.js makes the same markup.

use quick_xml::escape::escape;

use super::block::{Block, Cell, Rich, Row};

pub fn of_blocks(blocks: &[Block]) -> String {
    let mut markup = Markup::default();
    for block in blocks {
        markup.add_block(block);
    }
    markup.0
}

/// Only the program's own fixed strings go in as they are. All else is escaped.
#[derive(Default)]
struct Markup(String);

impl Markup {
    fn add(&mut self, pieces: &[&'static str]) {
        self.0.extend(pieces.iter().copied());
    }

    fn add_text(&mut self, tag: &'static str, text: &str) {
        self.add(&["<", tag, ">"]);
        self.0 += &escape(text);
        self.add(&["</", tag, ">"]);
    }

    fn add_block(&mut self, block: &Block) {
        self.add(&["\n  <section class=\"", block.class, "\">"]);
        if !block.title.is_empty() {
            self.add_text("h3", &block.title);
        }
        self.add(&["\n    <div class=\"scroll\"><table>"]);
        if !block.head.is_empty() {
            self.add(&["<thead><tr>"]);
            for heading in &block.head {
                self.add_text("th", heading);
            }
            self.add(&["</tr></thead>"]);
        }
        self.add(&["\n      <tbody>"]);
        for row in &block.rows {
            self.add_row(row, block.head.len());
        }
        self.add(&["\n      </tbody>\n    </table></div>\n  </section>"]);
    }

    fn add_row(&mut self, row: &Row, columns: usize) {
        self.add(&["\n        <tr class=\"", row.tone, "\">"]);
        for (column, cell) in row.cells.iter().enumerate() {
            let is_last = column + 1 == row.cells.len();
            if is_last && columns > row.cells.len() {
                self.0 += &format!("<td colspan=\"{}\">", columns - column);
            } else {
                self.add(&["<td>"]);
            }
            match cell {
                Cell::Plain(text) => self.add_coded(text),
                Cell::Rich(rich) => self.add_rich(rich),
            }
            self.add(&["</td>"]);
        }
        self.add(&["</tr>"]);
    }

    fn add_rich(&mut self, Rich { title, text, items, aside }: &Rich) {
        if !title.is_empty() {
            self.add_coded_in("strong", title);
        }
        self.add_coded(text);
        if !items.is_empty() {
            self.add(&["<ul>"]);
            for item in items {
                self.add_coded_in("li", item);
            }
            self.add(&["</ul>"]);
        }
        if !aside.is_empty() {
            self.add_coded_in("small", aside);
        }
    }

    fn add_coded_in(&mut self, tag: &'static str, text: &str) {
        self.add(&["<", tag, ">"]);
        self.add_coded(text);
        self.add(&["</", tag, ">"]);
    }

    /// What stands between backticks is shown as code.
    fn add_coded(&mut self, text: &str) {
        for (place, piece) in text.split('`').enumerate() {
            if place % 2 == 1 {
                self.add_text("code", piece);
            } else {
                self.0 += &escape(piece);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::words::{Message, Voice};

    #[test]
    fn text_is_escaped_wherever_it_stands_and_a_short_row_fills_the_table() {
        let text = || String::from("<x>`<x>`");
        let head = [text(), text(), text()].map(Message::text);
        let mut block = Block::new("facts", Message::text(text()), &head, Voice::default());
        let rich = Rich { title: text(), text: text(), items: vec![text()], aside: text() };
        block.push([Cell::Plain(text()), Cell::Rich(rich)]);
        let markup = of_blocks(&[block]);
        // A title, three headings, a plain cell and a rich cell's four parts each hold it twice.
        assert_eq!(markup.matches("&lt;x&gt;").count(), 18);
        assert!(
            markup.contains("<td colspan=\"2\"><strong>&lt;x&gt;<code>&lt;x&gt;</code></strong>")
        );
    }
}
