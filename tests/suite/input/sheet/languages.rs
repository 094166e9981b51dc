//! One made-up drive is read from registers in each language and of each layout: three SPA1800 belts, 7.5 kW at
//! 1450 rpm, and pulleys of 140 and 280 mm.

use serde_json::Value;

use crate::support::*;

#[track_caller]
fn assert_is_the_drive(name: &str, text: &str) -> Value {
    let report = audit_named(name, text);
    let [drive] = items(&report["drives"]) else { panic!("{text}\n{report}") };
    let figure = |key: &str| {
        drive["computed"][key]
            .as_f64()
            .unwrap_or_else(|| panic!("{key}: {text}\n{}", report["columns"]))
    };
    assert_eq!(drive["belt"], "3-SPA1800", "{text}");
    assert_eq!(
        ["small_pitch_diameter", "large_pitch_diameter", "small_pulley_speed"].map(figure),
        [140.0, 280.0, 1450.0],
        "{text}"
    );
    assert!((figure("design_power") / figure("service_factor") - 7.5).abs() < 0.05, "{text}");
    assert!(
        each(&report["problems"], "severity").iter().all(|it| *it == "note"),
        "{text}\n{}",
        report["problems"]
    );
    drive.clone()
}

#[test]
fn headings_are_read_in_seven_languages_and_as_maintenance_systems_write_them() {
    for headings in [
        "M/c No.;Vee belt;No. off;Inst. kW;Mtr revs;DR PCD;DN PCD",
        "ASSETNUM;VBELT_SIZE;VBELT_QTY;MTR_PWR_KW;MTR_SPD;MTR_SHV_PD;FAN_SHV_PD",
        "機番;Ｖベルト;本数;電動機出力;モータ回転数(min-1);原動プーリ径;従動プーリ径",
        "Anlagen-Nr.;Keilriemen;Anzahl;Motornennleistung;Motordrehzahl;Motorscheibe;Ventilatorscheibe",
        "Código equipo;Correa;Cantidad;Potencia (kW);RPM motor;Polea motriz;Polea conducida",
        "Repère;Courroie;Qté;Puissance (kW);Vitesse moteur (tr/min);Poulie motrice;Poulie réceptrice",
        "TAG;Correia;Qtde;Potência (kW);Rotação do motor;Polia motora;Polia movida",
        "设备编号;三角带;根数;电机功率;电机转速;主动轮直径;从动轮直径",
    ] {
        let drive =
            assert_is_the_drive("r.csv", &format!("{headings}\nK-7;SPA1800;3;7.5;1450;140;280\n"));
        assert_eq!(drive["id"], "K-7", "{headings}");
    }
}

#[test]
fn a_cell_may_hold_several_figures_or_a_figure_among_words() {
    for table in [
        "Tag;kW/RPM;Pulleys (motor/fan);Belt;Qty\nK-7;7.5 / 1450;140/280;SPA1800;3 Nos.",
        "Tag;Motor;Motor pulley;Fan pulley;Belts\nK-7;400V 7,5 kW 1 450 tr/min;3 gr SPA 140;PD280;Keilriemen SPA 1800 Lw, 3 Stk.",
        "Tag;Power/Speed (W/rpm);Motor pulley mm (in);Fan pulley mm (in);Belts\nK-7;7500/1450;140 (5.5);280 (11.0);3 x SPA1800 (6 in stock)",
    ] {
        assert_is_the_drive("r.csv", table);
    }
}

#[test]
fn a_print_out_has_its_symbols_and_units_in_any_order() {
    let lines = [
        ["Motor power", "P", "7.5", "kW"],
        ["Driver speed", "n1", "1450", "1/min"],
        ["Datum diameter pulley 1", "dd1", "14", "cm"],
        ["Datum diameter pulley 2", "dd2", "280", "mm"],
        ["Belt", "", "SPA 1800", ""],
        ["Number of belts", "z", "3", ""],
        ["Belt speed", "v", "10.6", "m/s"],
    ];
    for order in [[0, 1, 2, 3], [0, 1, 3, 2], [0, 3, 2, 1]] {
        let text: String =
            lines.iter().map(|line| order.map(|at| line[at]).join(",") + "\n").collect();
        assert_is_the_drive("r.csv", &text);
    }
}

#[test]
fn a_parts_list_has_a_row_for_each_part() {
    let list = "Asset,Component,Specification,Qty\nK-7,Motor,7.5kW 1450rpm,1\n,Motor pulley,140 x 3 SPA,1\n\
        ,Fan pulley,280 x 3 SPA,1\n,Bearing,6308,2\n,V-belt,SPA1800,3\n,Belt guard,Steel,1\nPrices on request\n";
    assert_eq!(assert_is_the_drive("r.csv", list)["id"], "K-7");
    assert_is_the_drive("r.csv", &list.replace("Qty", "No. fitted"));
}

#[test]
fn a_parts_list_may_be_worded_as_stores_word_it_and_have_a_form_over_it() {
    let parts = "Three-phase motor 7.5 kW 1450 rpm;1\nSHEAVE,MOTOR,140 MM;1\nSHEAVE,DRIVEN,280 MM;1\nBELT,V,SPA1800;3";
    let tagged: String = parts.lines().map(|line| format!("K-7;{line}\n")).collect();
    for text in [
        format!("Parent asset;Item description;Qty\n{tagged}"),
        format!("sep=;\nTag;K-7\n\nItem description;Qty\n{parts}"),
    ] {
        assert_eq!(assert_is_the_drive("r.csv", &text)["id"], "K-7", "{text}");
    }
}

#[test]
fn a_tag_may_start_with_letters_that_are_also_a_word() {
    for tag in ["ST-", "X-", "LA ", "GR-", "PD-"] {
        let table = format!("Equipment;Belt\n{tag}1;B68\n{tag}2;B70");
        let ids = [format!("{tag}1"), format!("{tag}2")];
        assert_eq!(each(&audit_named("r.csv", &table)["drives"], "id"), ids);
    }
}

#[test]
fn a_motors_figures_are_its_own_under_a_heading_for_the_whole_drive() {
    let headings = "Tag;Belt drive;;;;;\n;Motor kW;Motor rpm;Belt;Qty;Motor pulley;Fan pulley";
    assert_is_the_drive("r.csv", &format!("{headings}\nK-7;7.5;1450;SPA1800;3;140;280"));
}

#[test]
fn a_table_of_other_things_may_follow_the_drives() {
    let drives = "Tag;Belt;Qty;Motor kW\nK-7;SPA1800;3;7.5\nK-8;SPA1800;3;7.5";
    let report = audit_named("r.csv", &format!("{drives}\n\nTag;DE;NDE;Grease\nK-7;6309;6209;EP2"));
    assert_eq!(each(&report["drives"], "id"), ["K-7", "K-8"]);
}

#[test]
fn a_table_may_be_headed_by_the_textbooks_symbols() {
    // (1800 − 1.57 × 420) / 2 is 570 mm, less 4 mm for the difference in diameter.
    let headings = "Tag;P [kW];n1 [min-1];d1 [mm];d2 [mm];a [mm];Profile;Ld [mm];z";
    assert_is_the_drive("r.csv", &format!("{headings}\nK-7;7.5;1450;140;280;566;SPA;1800;3"));
    let headings = "Machine center;P (kW);N₁ (rpm);D₁ (mm);D₂ (mm);C (mm);V (m s⁻¹);Belt;In use;Suggest section";
    assert_is_the_drive(
        "r.csv",
        &format!("{headings}\nEdger;7.5;1450;140;280;566;10.6;SPA1800;3;XPA"),
    );
}

#[test]
fn a_manuals_table_may_split_its_headings_and_give_a_range_of_force() {
    let headings = "Tag;Motor;Motor;Motor pulley;Flywheel;V-Belt;No.;Deflection force\n;kW;RPM;mm;mm;;Req'd;lb";
    let drive =
        assert_is_the_drive("r.csv", &format!("{headings}\nK-7;7.5;1450;140;280;SPA1800;3;5.5-8"));
    assert_ne!(drive["verdict"], "invalid");
}

#[test]
fn a_point_in_a_center_distance_of_millimetres_marks_the_thousands() {
    let report = audit_named("r.csv", "Tag;Belt;Entraxe\nK-7;SPB3350;1.270 mm");
    assert_eq!(report["drives"][0]["computed"]["center_distance"], 1270.0);
}

#[test]
fn a_parts_lists_unit_of_issue_names_no_machine() {
    let parts = "1;St;Motor;7,5 kW 1450 U/min\n1;St;Scheibe Motor;140 mm\n1;St;Scheibe Ventilator;280 mm\n3;St;Keilriemen;SPA1800\n2;l;Öl;VG 220";
    assert_is_the_drive("r.csv", &format!("Menge;ME;Benennung;Abmessung\n{parts}"));
    let like_belts = parts.replace("280 mm", "SPA 630 x 3, TB 3020");
    let report = audit_named("r.csv", &format!("Menge;ME;Benennung;Abmessung\n{like_belts}"));
    assert_eq!(report["drives"][0]["computed"]["large_pitch_diameter"], 630.0);
}

#[test]
fn a_text_file_is_read_by_its_labels() {
    let mail = "Subject: belts\n\nHello,\n\nMachine: Dust fan\nMotor: 7.5 kW, 1450 rpm\n- Pulley on motor: 140 mm\n\
        - Pulley on fan: 280 mm\nBelts: 3 x SPA1800\n\nThanks\n";
    assert_eq!(assert_is_the_drive("mail.txt", mail)["id"], "Dust fan");
}

#[test]
fn another_machines_motor_in_a_data_sheet_is_not_the_drives() {
    let sheet = "Item,,U-1,U-2\nCondenser fan,Motor kW,0.4,0.4\n,Motor rpm,950,950\nSupply fan,Motor kW,7.5,11\n\
        ,Motor rpm,1450,1460\n,Motor pulley (mm),140,160\n,Fan pulley (mm),280,280\n,Belt,3-SPA1800,3-SPA2000\n";
    let report = audit_named("r.csv", sheet);
    assert_eq!(each(&report["drives"], "id"), ["U-1", "U-2"]);
    assert_eq!(report["drives"][1]["computed"]["small_pulley_speed"], 1460);
}

#[test]
fn what_a_title_says_once_holds_for_its_table() {
    assert_is_the_drive(
        "r.csv",
        "Fans (diameters in cm)\nTag,Belt,Motor kW,Motor pulley,Fan pulley\nK-7,3-SPA1800,7.5,14,28\nAll motors are 1450 rpm.\n",
    );
    assert_is_the_drive(
        "r.csv",
        "Doc. CM/F/12\nTag,Belt,Motor kW,Motor RPM,Motor pulley,Fan pulley\nK-7,3-SPA1800,7.5,1450,140,280\n",
    );
    let speed = |title: &str| {
        let table = format!(
            "{title}\nTag,Belt,Motor,Motor pulley,Fan pulley\nK-7,3-SPA1800,7.5kW 4P,140,280\n"
        );
        audit_named("r.csv", &table)["drives"][0]["computed"]["small_pulley_speed"].as_f64()
    };
    // Four poles turn a little under 1500 rpm at 50 Hz, and 1800 at 60.
    assert!(speed("North works 50 Hz").is_some_and(|rpm| (1400.0..1500.0).contains(&rpm)));
    assert!(speed("North works 60 Hz").is_some_and(|rpm| (1700.0..1800.0).contains(&rpm)));
    assert_eq!(speed("North works 50/60 Hz"), None);
}

#[test]
fn pulleys_with_no_side_are_told_apart_by_the_speeds() {
    let table = "Tag,Belt,Motor RPM,Fan RPM,Pulley,Pulley\nK-7,SPA1800,1450,2900,140,280\n";
    let report = audit_named("r.csv", table);
    assert_eq!(each(&report["columns"], "field")[4..], ["driven.diameter", "driver.diameter"]);
}

#[test]
fn a_stores_list_or_a_reference_table_gives_no_drives_and_says_what_it_is() {
    for (table, said) in [
        ("Part,Belt,On hand,Bin\n101,B60,4,A1\n102,A38,2,A2\n", "stores list"),
        (
            "Código,Repuesto,Existencia\nX1,Rodamiento 6205,2\nX2,Correa B75,2\nX3,Grasa,1\n",
            "stores list",
        ),
        (
            "Belt section,Small sheave (in),Deflection force (lbf)\nA,3.5,4\nB,5,6\n",
            "reference table",
        ),
    ] {
        let folder = Folder::with("r.csv", table);
        let report = folder.write("other.yaml", "{id: A, belt: B60}").json("check .");
        assert_eq!(each(&report["drives"], "id"), ["A"], "{table}");
        assert_has(&report["skipped"].to_string(), said);
    }
}

#[test]
fn a_waiver_by_position_still_finds_a_drive_that_is_known_by_its_name() {
    let folder = Folder::with("r.csv", "Name,Belt\nSaw,2-5M690\n");
    let waiver = "waivers: [{rule: banded-required, drive: 'r.csv#1', reason: Due for renewal}]";
    let report = folder.write("beltcheck.yaml", waiver).json("check r.csv");
    assert_eq!(report["drives"][0]["id"], "Saw");
    assert_eq!(each(&report["drives"][0]["suppressed"], "rule"), ["banded-required"]);
}

#[test]
fn a_classical_section_with_a_metric_length_is_the_belt_that_is_sold_so() {
    let report = audit_named("r.csv", "Tag,Section,Belt length (mm)\nK-1,B,2000\nK-2,B,1905\n");
    // 1905 mm is 75 in.
    assert_eq!(each(&report["drives"], "belt"), ["B2000", "B75"]);
}

#[test]
fn tables_of_one_row_are_not_taken_for_one_form() {
    let sheet = "Tag,Belt,Qty,Motor kW\nK-7,SPA1800,3,4\n\nPumps\nPump no,RPM,kW,Belts\nP-1,1450,22,2 x B60\n";
    assert_eq!(each(&audit_named("r.csv", sheet)["drives"], "belt"), ["3-SPA1800", "2-B60"]);
}

#[test]
fn a_table_and_forms_of_different_wording_on_one_sheet_all_give_their_drives() {
    let table = "Tag,Belt,Motor kW,Motor RPM\nK-1,B60,4,1450\nK-2,B62,4,1450\n";
    let form = "Tag,K-3\nMotor power,4 kW\nMotor speed,1450\nBelt,A38\n";
    let other = "Unit,K-4\nMotor,22 kW\nDrive pulley,125\nV-belts,SPA1600\n";
    for parts in [[table, form, other], [form, table, other], [other, form, table]] {
        let report = audit_named("r.csv", &parts.join("\n"));
        let mut ids = each(&report["drives"], "id");
        ids.sort_unstable();
        assert_eq!(ids, ["K-1", "K-2", "K-3", "K-4"], "{parts:?}");
    }
}

#[test]
fn forms_side_by_side_may_have_rows_of_words_and_blanks() {
    let forms = "Tag,K-1,Tag,K-2\nName,Feed pump,Name,Saw\nSite,South,Site,North\nBelt,B60,Belt,A38\n\
        Motor pulley,,Motor pulley,100\nMotor kW,4,Motor kW,3\n";
    let report = audit_named("r.csv", forms);
    assert_eq!(each(&report["drives"], "id"), ["K-1", "K-2"]);
    assert_eq!(each(&report["drives"], "belt"), ["B60", "A38"]);
    assert_eq!(each(&report["drives"], "verdict"), ["incomplete"; 2]);
}

#[test]
fn a_parts_lists_steel_is_no_belt_and_its_description_of_materials_is_read() {
    for heading in ["Description", "Material description"] {
        let list = format!(
            "Equipment,{heading},Qty,Material\nM-1,Base frame,1,A36\nM-1,Motor 7.5 kW 1450 rpm,1,\n\
             M-1,V-belt SPA1800,3,\nM-1,Motor pulley 140 mm,1,\nM-1,Fan pulley 280 mm,1,\n"
        );
        assert_eq!(
            each(&audit_named("r.csv", &list)["drives"], "belt"),
            ["3-SPA1800"],
            "{heading}"
        );
    }
}
