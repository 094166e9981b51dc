//! A file that is no table is called what it is.

use crate::support::formats::compound_file;
use crate::support::*;

#[test]
fn a_pdf_a_document_or_a_picture_is_called_so_under_any_name() {
    let odt = b"application/vnd.oasis.opendocument.text".to_vec();
    let picture = |mark: &[u8]| [mark, &[0; 40]].concat();
    for (name, bytes, kind) in [
        ("a.pdf", b"%PDF-1.4\n1 0 obj".to_vec(), "is a PDF"),
        ("a.xlsx", b"%PDF-1.4\n1 0 obj".to_vec(), "is a PDF"),
        ("a.docx", zipped(&[("word/document.xml", vec![])]), "from Word"),
        ("a.odt", zipped(&[("mimetype", odt), ("content.xml", vec![])]), "from Word"),
        ("a.doc", compound_file("WordDocument", &[0; 40]), "from Word"),
        ("a.rtf", br"{\rtf1 Belt}".to_vec(), "from Word"),
        ("a.png", picture(b"\x89PNG\r\n\x1A\n"), "is a picture"),
        ("a.jpg", picture(b"\xFF\xD8\xFF\xE0"), "is a picture"),
        ("a.tif", picture(b"II*\0"), "is a picture"),
        ("a.gif", picture(b"GIF89a"), "is a picture"),
        ("a.heic", picture(b"\0\0\0\x18ftypheic"), "is a picture"),
    ] {
        let run = Folder::with(name, bytes).run(&format!("check {name}"));
        assert_ne!(run.code, 0, "{name}");
        assert_has(&format!("{}{}", run.stdout, run.stderr), kind);
    }
}

#[test]
fn a_table_that_starts_like_a_picture_is_still_read() {
    let report = audit_named("r.csv", "BMS point,Belt\n%PDF-1,B75\n");
    assert_eq!(each(&report["drives"], "belt"), ["B75"]);
}
