//! The one declaration of every input field. YAML keys, column matching, the JSON Schema,
//! the blank workbook and the input reference all come from it.
//!
//! A line gives the field's name in code, its place in a [`Drive`] (which is also its path, and whose type gives
//! its kind and unit), what it holds, and the words that head its column. Words for the part ("motor", "従動")
//! and for the unit are composed with these; a word marked `*` counts only beside a word for the part.

use super::value::{FieldType, Kind, Slot};
use super::{Drive, Idler, Key, PulleySpec, Role, Waiver};

/// What a field belongs to. A drive has two pulleys, and any number of idlers and waivers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Drive,
    Pulley,
    Idler,
    Waiver,
}

fn kind_of<Owner, T: FieldType>(_: fn(&Owner) -> &Option<T>) -> Kind {
    T::KIND
}

fn grown<T: Default>(items: &mut Vec<T>, index: u8) -> &mut T {
    let index = usize::from(index);
    if items.len() <= index {
        items.resize_with(index + 1, T::default);
    }
    &mut items[index]
}

macro_rules! fields {
    ($($group:ident: $owner:ty, $get:expr, $get_mut:expr; {
        $($name:ident $first:ident $(. $second:ident)? : $about:literal [$($word:literal),*];)*
    })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Field { $($($name,)*)* }

        impl Field {
            pub const ALL: &[Field] = &[$($(Field::$name,)*)*];

            pub fn group(self) -> Group {
                match self { $($(Self::$name => Group::$group,)*)* }
            }

            /// The one or two parts of the path within the group.
            pub fn path(self) -> &'static [&'static str] {
                match self { $($(Self::$name => &[stringify!($first) $(, stringify!($second))?],)*)* }
            }

            pub fn about(self) -> &'static str {
                match self { $($(Self::$name => $about,)*)* }
            }

            pub fn headings(self) -> &'static [&'static str] {
                match self { $($(Self::$name => &[$($word),*],)*)* }
            }

            pub fn kind(self) -> Kind {
                match self { $($(Self::$name => kind_of(|owner: &$owner| &owner.$first$(.$second)?),)*)* }
            }
        }

        impl Drive {
            pub(super) fn slot(&self, key: Key) -> Option<&dyn Slot> {
                match key.field {$($(Field::$name => {
                    let get: fn(&Drive, u8) -> Option<&$owner> = $get;
                    Some(&get(self, key.index)?.$first$(.$second)?)
                })*)*}
            }

            pub(super) fn slot_mut(&mut self, key: Key) -> &mut dyn Slot {
                match key.field {$($(Field::$name => {
                    let get: fn(&mut Drive, u8) -> &mut $owner = $get_mut;
                    &mut get(self, key.index).$first$(.$second)?
                })*)*}
            }
        }
    };
}

fields! {
    Drive: Drive, |drive, _| Some(drive), |drive, _| drive; {
        Id id: "The drive's tag, unique within its site. Made from the file and position if missing"
            ["tag", "tag no", "tag number", "tag id", "id", "no", "number", "*code", "*ref", "番号", "管理番号", "タグ", "機番", "号機", "*コード"];
        Name name: "What the drive is" ["name", "description", "service", "名称", "*名"];
        Site site: "The plant or area" ["site", "plant", "location", "factory", "工場", "事業所", "拠点", "設置場所"];
        Supplier supplier: "Who supplied the drive" ["supplier", "vendor", "仕入先", "納入業者", "サプライヤー"];
        Notes notes: "Free text" ["notes", "note", "remarks", "remark", "comments", "comment", "備考"];
        Standards standards: "What a V-belt's number means, its pulleys' offset, and which stock parts to offer. If not given, it follows from the parts"
            ["standards", "準拠規格"];

        Designation belt.designation: "The belt as it is ordered, such as `7-5MS1320` or `4-B75`. `belt: 4-B75` is short for this"
            ["designation", "*size", "*type", "*no", "*number", "*part no", "*part number", "*p/n", "*code", "*spec", "*model", "*ref",
             "*型式", "*形式", "*型番", "*品番", "*サイズ", "*呼び", "*呼び番号", "*規格", "*仕様"];
        Family belt.family: "The kind of belt, where the designation does not say" ["family", "*種類", "*種別"];
        Section belt.section: "The cross-section or tooth form, such as `B` or `S8M`" ["*section", "cross section", "*形", "*型", "断面"];
        Length belt.length: "Nominal length" ["*length", "nominal length", "*長さ", "呼び長さ", "*周長", "*番手"];
        Count belt.count: "Belts or ribs. If not given: the pulleys' grooves, else 1"
            ["qty", "quantity", "*count", "no of belts", "number of belts", "of belts", "no belts", "belts per set", "no off", "ribs", "no of ribs", "number of ribs",
             "本数", "山数", "数量", "掛数", "掛け本数", "掛本数", "*数"];
        Width belt.width: "Width of a toothed belt" ["*width", "*幅"];
        BeltTeeth belt.teeth: "Teeth on a toothed belt" ["*teeth", "*歯数"];
        Grade belt.grade: "Grade of a V-belt" ["*grade", "グレード"];
        Banded belt.banded: "Whether the V-belts are joined into a band" ["banded", "結合", "スクラム"];
        BeltMaterial belt.material: "What a toothed belt is made of" ["*material", "*材質"];
        Construction belt.construction: "How a toothed belt is closed" ["construction", "*構造"];
        Cord belt.cord: "The cord of a polyurethane toothed belt" ["cord", "心線"];
        Compound belt.compound: "The compound of a polyurethane toothed belt" ["compound", "配合"];
        Profile belt.profile: "A profile welded to the belt's back, such as `P-0102`" ["welded profile", "プロファイル"];
        MatchedSet belt.matched_set: "Whether the belts were ordered as a matched set" ["matched set", "matched", "マッチドセット"];
        LengthSpread belt.length_spread: "Longest minus shortest belt of the set" ["length spread", "長さのばらつき", "長さ差"];
        Ratings belt.ratings: "Whose ratings a classical or narrow belt meets. If not given, it must pass on the lowest"
            ["ratings", "rating basis", "定格基準"];
        RatedPower belt.rated_power: "The maker's rating for one belt or rib on this drive, before Kθ. Only the manual's own tables come before it"
            ["*rated power", "*rating", "rated power per belt", "rating per belt", "power per belt", "伝動容量", "基準伝動容量"];
        AllowableTension belt.allowable_tension: "The maker's figure for this width. Used where the catalog has none"
            ["allowable tension", "許容張力"];
        UnitMass belt.unit_mass: "The maker's mass of one belt or rib. Used where the catalog has none" ["unit mass", "*mass", "単位質量"];

        Power power: "The load, else the motor's rating"
            ["power", "output", "absorbed power", "brake", "軸動力", "*rating", "*size", "出力", "動力", "伝動動力", "*容量"];
        Torque torque: "The load as a torque at the driver, instead of `power`" ["torque", "トルク"];
        ServiceFactor service_factor: "Ko, by which the load is multiplied"
            ["service factor", "sf", "ko", "負荷補正係数", "過負荷係数", "サービスファクター"];
        Machine machine: "The driven machine, by a name from the Ko table"
            ["machine", "machine type", "equipment type", "driven machine", "driven equipment", "application", "機械の種類", "機械種類", "従動機", "機種"];
        PrimeMover prime_mover: "`high-torque` if its peak is 200 % of its rating or more" ["prime mover", "原動機の種類", "原動機種別"];
        Load load: "How steady the load on a Bancollan V belt is" ["load", "load type", "負荷変動"];
        HoursPerDay hours_per_day: "Running time a day"
            ["hours per day", "hours day", "hrs day", "h day", "daily hours", "operating hours", "運転時間", "稼働時間", "1日の運転時間"];

        CenterDistance center_distance: "Between the shafts. If not given, it is calculated from the belt"
            ["center distance", "centre distance", "center dist", "centre dist", "centers", "centres", "c to c", "c c", "ctc", "cd", "c d",
             "center to center", "centre to centre", "center to center distance", "centre to centre distance", "ctr dist", "shaft centers", "shaft centres",
             "shaft distance", "ctrs", "c/l", "cl distance", "c/l distance", "心間距離", "軸芯距離", "軸間距離", "軸間", "芯間距離", "芯間", "中心距離"];
        Inward adjustment.inward: "Travel for fitting the belt"
            ["adjustment inward", "inward adjustment", "inward travel", "inward", "内側調整範囲", "内側調整代", "取付代"];
        Outward adjustment.outward: "Travel for tensioning the belt"
            ["adjustment outward", "outward adjustment", "outward travel", "outward", "take up", "外側調整範囲", "外側調整代", "張り代"];
        Alignment alignment.total: "Total misalignment. `alignment: 10'` is short for this"
            ["alignment", "misalignment", "アライメント", "ミスアライメント"];
        Angular alignment.angular: "The angle between the shafts" ["angular misalignment", "angular alignment", "平行度"];
        Offset alignment.offset: "How far the pulleys are out of line" ["offset", "offset misalignment", "parallel offset", "芯ずれ", "偏心"];

        DeflectionForce tension.deflection_force: "As specified or measured, per belt or rib" ["deflection force", "deflection load", "たわみ荷重"];
        Deflection tension.deflection: "How far the span was pressed for that force. If not given: 1.6 % of the span" ["deflection distance", "たわみ量"];
        SpanFrequency tension.frequency: "The span's natural frequency" ["span frequency", "tension frequency", "*frequency", "固有振動数"];
        InitialTension tension.initial_tension: "Per belt or rib" ["initial tension", "初張力"];
        TensionState tension.state: "Which tensioning these figures are for" ["tension state", "張り状態"];

        Duty duty: "What a toothed belt does. The default is `transmit`" ["duty", "用途区分"];
        LoadPerMeter conveyor.load_per_meter: "Goods carried on each metre of belt" ["load per meter", "load per metre", "conveyor load", "搬送物質量"];
        Bed conveyor.bed: "What the belt slides on" ["bed", "bed material", "conveyor bed", "支持板材質"];
        Lift conveyor.lift: "Rise over the conveyor; negative downhill" ["lift", "conveyor lift", "高低差"];
        Gd2 sudden_stop.gd2: "GD² of all that is stopped or started through the belt" ["gd2", "flywheel effect", "フライホイール効果"];
        SpeedChange sudden_stop.speed_change: "The speed lost or gained" ["speed change", "回転数の差"];
        StopTime sudden_stop.time: "How long that takes" ["stop time", "stopping time", "停止時間"];
        StopsPerDay sudden_stop.per_day: "Sudden stops or starts a day" ["stops per day", "急停止回数"];

        Temperature environment.temperature: "Around the belt" ["temperature", "temp", "ambient", "ambient temperature", "ambient temp", "温度", "雰囲気温度", "周囲温度"];
        MinTemperature environment.min_temperature: "The coldest it gets" ["min temperature", "min temp", "minimum temperature", "最低温度"];
        MaxTemperature environment.max_temperature: "The hottest it gets" ["max temperature", "max temp", "maximum temperature", "最高温度"];
        Exposure environment.exposure: "What reaches the belt; `none` or `[]` for nothing" ["exposure", "付着物"];
        FoodContact environment.food_contact: "Whether the belt touches food" ["food contact", "食品接触"];
        Lifting environment.lifting: "Whether the belt lifts or suspends a load" ["lifting", "吊り上げ", "つり下げ"];
        Guard environment.guard: "The safety cover" ["guard", "cover", "安全カバー", "カバー"];
        Symptoms symptoms: "Troubles seen on this drive" ["symptoms", "symptom", "症状", "現象"];

        MinCenter limits.min_center_distance: "For a redesign" ["min center distance", "min centre distance", "最小軸間距離"];
        MaxCenter limits.max_center_distance: "For a redesign" ["max center distance", "max centre distance", "最大軸間距離"];
        MaxPulley limits.max_pulley_diameter: "For a redesign: the largest outside diameter" ["max pulley diameter", "最大プーリ径"];
    }

    Pulley: PulleySpec,
        |drive, index| Some(drive.pulley(Role::from_index(index))),
        |drive, index| drive.pulley_mut(Role::from_index(index)); {
        PitchDiameter pitch_diameter: "Across the pitch circle"
            ["pitch diameter", "pitch dia", "pd", "pcd", "datum diameter", "datum dia", "ピッチ径", "ピッチ円直径", "ピッチ円径"];
        OutsideDiameter outside_diameter: "Across the rim" ["outside diameter", "outside dia", "outer diameter", "outer dia", "od", "外径"];
        Diameter diameter: "Taken as the pitch diameter for classical, wedge and toothed belts, else as the outside one"
            ["diameter", "dia", "diam", "size", "ø", "φ", "径", "直径", "呼び径"];
        Teeth teeth: "On a toothed pulley" ["teeth", "no of teeth", "number of teeth", "歯数"];
        Part part: "The part number, such as `2BK65`, `1VP50` or `3/SPB250`, or an adjustable pulley's range: `4.3-5.3 in`"
            ["*part", "*part no", "*part number", "*p/n", "*no", "*number", "*model", "*code", "*型式", "*型番", "*品番"];
        Speed speed: "Shaft speed" ["speed", "shaft speed", "回転数", "回転速度"];
        Poles poles: "With `frequency`, gives a motor's usual speed under load" ["poles", "pole", "極数"];
        Frequency frequency: "Of the supply" ["frequency", "supply frequency", "周波数", "電源周波数"];
        Grooves grooves: "How many the pulley has" ["grooves", "no of grooves", "number of grooves", "溝数"];
        GrooveAngle groove_angle: "Between the groove's flanks" ["groove angle", "溝角度"];
        GrooveWidth groove_width: "At the rim" ["groove width", "溝幅"];
        GroovePitch groove_pitch: "From one groove to the next" ["groove pitch", "groove spacing", "溝ピッチ"];
        GrooveDepth groove_depth: "From the rim to the root" ["groove depth", "溝深さ"];
        Roughness groove_roughness: "`Ra 3.2` or `6.3S`. A bare number is Ra for Banflex, else S" ["groove roughness", "roughness", "溝粗さ", "表面粗さ"];
        GrooveWear groove_wear: "How deep the flanks are dished, as a sheave gauge shows" ["groove wear", "*wear", "溝摩耗", "溝摩耗量", "*摩耗量", "*摩耗"];
        DiameterTolerance diameter_tolerance: "How far the outside diameter may be, or is, from its nominal size, either way"
            ["diameter tolerance", "od tolerance", "外径公差", "外径許容差"];
        Bore bore: "The finished bore. A column is read as this only if it is headed `driver.bore` or `driven.bore`" [];
        RadialRunout radial_runout: "Of the rim" ["radial runout", "外径振れ"];
        AxialRunout axial_runout: "Of the face" ["axial runout", "側面振れ"];
        PulleyMaterial material: "Such as `S45C` or `FC250`" ["material", "材質"];
    }

    Idler: Idler, |drive, index| drive.idlers.get(usize::from(index)), |drive, index| grown(&mut drive.idlers, index); {
        IdlerDiameter diameter: "Measured as the small pulley's is" ["diameter", "dia", "od", "size", "径", "外径", "直径"];
        IdlerSide side: "The face of the belt that it runs on" ["side", "内外"];
        IdlerSpan span: "The span that it runs on" ["span", "スパン"];
        IdlerNear near: "The pulley that it is nearer to" ["near", "位置"];
        IdlerSurface surface: "Its running surface" ["surface", "形状"];
        IdlerRole role: "What it is for" ["role", "purpose", "用途"];
    }

    Waiver: Waiver, |drive, index| drive.waivers.get(usize::from(index)), |drive, index| grown(&mut drive.waivers, index); {
        WaiverRule rule: "The id of the rule whose findings are accepted" ["waiver rule", "waived rule", "免除ルール"];
        WaiverReason reason: "Why. Required" ["waiver reason", "免除理由"];
        WaiverExpires expires: "The last day on which it holds" ["waiver expires", "waiver expiry", "免除期限"];
        WaiverUpTo up_to: "How far it goes: the worst value, such as `30'`, or a share of the limit, such as `110%`" ["waiver up to", "免除上限"];
    }
}
