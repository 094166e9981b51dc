use super::*;
use crate::catalog::Catalog;
use crate::spec::{BeltSpec, DriveSpec, Family};
use crate::units::Mm;

fn read<'c>(designation: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let belt = BeltSpec { designation: Some(designation.into()), ..BeltSpec::default() };
    let mut faults = Vec::new();
    let drive = DriveSpec { belt, ..DriveSpec::default() };
    let belt = identify(&drive, &Parts::of(&drive, catalog), catalog, &mut faults);
    faults.is_empty().then_some(belt)
}

#[test]
fn reads_every_spelling_and_writes_the_usual_one() {
    let catalog = Catalog::built_in();
    for (usual, spellings) in [
        (
            "5M690",
            &[
                "5m 690",
                "5M-690",
                "５Ｍ６９０",
                "Bando 5M690",
                "バンドー5M690",
                "Gates Polyflex 5M690",
            ][..],
        ),
        (
            "7-5MS1320",
            &[
                "75MS1320",
                "7 x 5MS 1320",
                "7–5ms–1320",
                "7ー5MS1320",
                "Banflescrum 7-5M1320",
                "5MS1320×7",
            ],
        ),
        (
            "4-C120",
            &[
                "4 belts: C120",
                "4 ea. C120",
                "4 @ C120",
                "C120, qty 4",
                "C-120 (4 off)",
                "matched set of 4 C120",
                "4-CP120",
                "four C120",
            ],
        ),
        (
            "AX26",
            &[
                "V-belt, cogged, A-26 or equal",
                "A 26 belt, notched",
                "AX 26 or approved equivalent",
            ],
        ),
        ("3/C144", &["3/C144 Powerband", "3-C144 Power Band", "3-C144 スクラム", "3/C144 (Gates)"]),
        (
            "B66",
            &["V/BELT B66", "B66 Optibelt", "B66, Browning", "B66 バンドー", "Optibelt VB B66"],
        ),
        (
            "HTD 1200-8M-30",
            &[
                "T-BELT HTD 1200-8M-30",
                "T/Belt 1200-8M-30",
                "Tベルト 1200-8M-30",
                "1200-8M-30 Gates",
            ],
        ),
        ("HTD 450-5M", &["T-BELT 5M450"]),
        ("300H100", &["300H100G", "T BELT 300H100"]),
        ("280-2MGT-6", &["GT2-280-6", "280-GT2-6", "GT2 280-6mm"]),
        ("280-2MGT", &["GT2-280"]),
        ("C3150", &["C-3150", "C 3150 Ld"]),
        ("A630Ld", &["A 630 Lw"]),
        ("2-A1067Li", &["13 x 1067 Li x 2", "2 pcs 13×1067 Li"]),
        ("2-SA40", &["2-SA-40", "Mitsuboshi SA40 x 2"]),
        ("3-7MS1000", &["3/7M1000JB", "3/7M1000"]),
        ("2-11MS1000", &["211MS1000"]),
        ("VC6×300", &["6x300", "vc 6 × 300", "6*300"]),
        ("DC6×250", &["DC 6x250"]),
        ("A42", &["A-42", "V-belt A 42", "Mitsuboshi A42", "VベルトA-42"]),
        (
            "4-B75",
            &[
                "B75 x 4",
                "4B75",
                "4 × B-75",
                "B75 4本",
                "B75 (4)",
                "Gates Hi-Power II 4-B75",
                "4-B75 RED",
            ],
        ),
        ("3/B75", &["3RB75", "RB75-3", "B75/3", "Power Scrum 3-B75", "パワースクラム 3-B75"]),
        ("5VK800", &["Aramid 5V800"]),
        ("12PL1372", &["540L12"]),
        ("3-M40", &["3 M40", "M40x3"]),
        ("2-BX90", &["2BX90"]),
        ("3V250", &["3V-250"]),
        ("9-8V3150", &["98V3150"]),
        ("5VX800", &["5vx 800"]),
        ("SPA1250", &["SPA 1250 Lw", "Optibelt SK SPA-1250Ld"]),
        ("3-XPZ1000", &["3 x XPZ1000", "3XPZ1000", "SPZX 1000 x 3", "cogged 3-SPZ1000"]),
        ("Z30", &["Z-30"]),
        ("Z765", &["Z 765"]),
        ("2-4L350", &["(2) 4L350", "2 x 4L-350"]),
        ("8PM2286", &["2286 PM 8"]),
        ("4PK1000", &["4-PK-1000", "PK1000-4"]),
        ("6PJ1168", &["1168 PJ-6", "460J6"]),
        ("200XH10000", &["200 XH 10000"]),
        ("500S14M7770", &["STS 500-S14M-7770"]),
        ("XL025 53m", &["XL 025 53 m", "XL02553M"]),
        ("250S8M 30m", &["250 S8M 30m"]),
        ("100S4.5M 12.5m", &[]),
        ("037XL-1015SW-C", &["037 XL 1015 S W C"]),
        ("240S3M-1000LW-C", &[]),
        ("25T10-890SWZ-J(P)", &["25t10 890swz jp", "25T10890SWZJP"]),
    ] {
        for spelling in spellings.iter().chain([&usual]) {
            let written = read(spelling, &catalog).and_then(|belt| belt.designation());
            assert_eq!(written.as_deref(), Some(usual), "{spelling}");
        }
    }
}

#[test]
fn decodes_widths_and_lengths() {
    let catalog = Catalog::built_in();
    for (designation, width, length) in [
        ("200XH10000", Some(50.8), 10_000.0),
        ("500S14M7770", Some(50.0), 7770.0),
        ("XL025 53m", Some(6.4), 53_000.0),
        ("037XL-1015SW-C", Some(9.5), 1015.0 * 5.08),
        ("3V250", None, 635.0),
        ("B75", None, 1905.0),
        ("240L050", Some(12.7), 609.6),
        ("450-5M-15", Some(15.0), 450.0),
        ("8MGT-640-12", Some(12.0), 640.0),
        ("SPB 2500", None, 2500.0),
        ("4L350", None, 889.0),
        ("4L1000", None, 2540.0),
        ("Z30", None, 762.0),
        ("Z765", None, 765.0),
    ] {
        let belt = read(designation, &catalog).unwrap();
        assert_eq!(belt.width(), width.map(Mm), "{designation}");
        assert!((belt.length.unwrap().0 - length).abs() < 1e-9, "{designation}");
    }
}

#[test]
fn never_takes_an_uncovered_belt_for_a_covered_one() {
    let catalog = Catalog::built_in();
    for designation in ["Aramid SPB 2500", "Hexagonal B75", "flat 6x300", "平ベルト 50x2000"] {
        assert_eq!(
            read(designation, &catalog).map(|belt| belt.family()),
            Some(Family::Other),
            "{designation}"
        );
    }
}

#[test]
fn reads_a_timing_belt_in_each_makers_order() {
    let catalog = Catalog::built_in();
    for (usual, length, width, spellings) in [
        (
            "240L050",
            609.6,
            Some(12.7),
            &["240 L 050", "240-L-050", "２４０Ｌ０５０", "Gates PowerGrip 240L050"][..],
        ),
        ("510H200", 1295.4, Some(50.8), &["510 H 200", "timing belt 510H200"]),
        // 50 teeth of 9.525 mm.
        ("187L075", 476.25, Some(19.1), &["187 L 075"]),
        ("100XL037", 254.0, Some(9.5), &["100XL9.5"]),
        (
            "HTD 960-8M-20",
            960.0,
            Some(20.0),
            &["960-8M-20", "960 8M 20", "8M-960-20", "HTD 8M 960 x 20", "OMEGA 960 8M 20"],
        ),
        ("HTD 950-5M", 950.0, None, &["HTD 950 5M", "950-5M", "HTD 5M 950", "5M950 HTD"]),
        ("HTD 450-5M-15", 450.0, Some(15.0), &["450-5M-15", "5M-450-15"]),
        ("HTD 300-3M", 300.0, None, &["PowerGrip 3M 300"]),
        (
            "25 T10/1010",
            1010.0,
            Some(25.0),
            &["25T10/1010", "T10-1010-25", "1010 T10 25", "25-T10-1010"],
        ),
        ("50 AT10/1500", 1500.0, Some(50.0), &["50AT10/1500", "AT10 1500 x 50"]),
        ("T5/990", 990.0, None, &["T5-990"]),
        ("100S3M192", 192.0, Some(10.0), &["S3M192-10"]),
        ("S5M450", 450.0, None, &["STS 5M450"]),
        ("Poly Chain 8MGT-640-12", 640.0, Some(12.0), &["8MGT-640-12", "8M-640-12"]),
        ("HP 960-8M-20", 960.0, Some(20.0), &["OMEGA HP 960 8M 20", "960-8MHP-20"]),
        (
            "PU 240L050",
            609.6,
            Some(12.7),
            &["240L050U", "240L050 ウレタン", "Polyurethane 240L050"],
        ),
        ("510H150", 1295.4, Some(38.1), &["510H1.5", "510H38.1"]),
        // These widths may be in tenths of a millimetre.
        ("HTD 960-8M", 960.0, None, &["200-8M-960", "960-8M-0200", "960-8M-150"]),
        ("T10/1010", 1010.0, None, &["250T10-1010", "T10/1010 PU"]),
        ("150 T10/1010", 1010.0, Some(150.0), &[]),
    ] {
        for spelling in spellings.iter().chain([&usual]) {
            let belt = read(spelling, &catalog).unwrap_or_else(|| panic!("{spelling}"));
            assert_eq!(belt.family(), Family::Timing, "{spelling}");
            assert_eq!(belt.designation().as_deref(), Some(usual), "{spelling}");
            assert!((belt.length.unwrap().0 - length).abs() < 1e-6, "{spelling}");
            assert_eq!(belt.width(), width.map(Mm), "{spelling}");
        }
    }
}

#[test]
fn a_banflex_or_long_belt_is_never_taken_for_a_timing_belt() {
    let catalog = Catalog::built_in();
    for (family, designations) in [
        (
            Family::Banflex,
            &["5M950", "3M300", "5M-450", "Gates 5M 690", "2-5M1000", "3/5M1000JB"][..],
        ),
        (
            Family::LongSynchronous,
            &["200XH10000", "500S14M7770", "XL025 53m", "25T10-890SW-J", "2000H200"],
        ),
    ] {
        for designation in designations {
            assert_eq!(
                read(designation, &catalog).map(|belt| belt.family()),
                Some(family),
                "{designation}"
            );
        }
    }
}

#[test]
fn refuses_what_is_unclear() {
    let catalog = Catalog::built_in();
    for designation in [
        "5N690",
        "5M69",
        "B190000",
        "13 x 1000",
        "2 ea. 3-B52",
        "B52 or B54",
        "5M450x15",
        "5M950-2",
        "3M300-3",
        "5M950 PU",
        "2/3M300JB",
        "0-B75",
        "4-B75x3",
        "B0",
        "750",
        "?!",
    ] {
        assert!(read(designation, &catalog).is_none(), "{designation}");
    }
}

#[test]
fn a_position_is_no_count_and_a_denial_no_belt() {
    let catalog = Catalog::built_in();
    for words in ["#2 C120", "C120 #2", "Belt 2: C120", "not C120", "non-cogged C120", "C120¹"] {
        assert!(read(words, &catalog).is_none(), "{words}");
    }
}
