//! Points and height matrices, as spreadsheets and scanners write them.

use dauber::ErrorKind;
use dauber::geometry::Point;

use crate::samples::*;

const POINTS: [Point; 3] =
    [Point::new(1.5, -20.25, 3.0), Point::new(1234.5, 5.0, 6.125), Point::new(7.0, 8.5, 0.0)];

#[track_caller]
fn assert_points(name: &str, files: &[&str]) {
    for text in files {
        for (how, bytes) in
            savings(text).into_iter().filter(|(how, _)| *how != "Latin-1" || text.chars().all(|c| c < 'Ā'))
        {
            let model = parse_with(name, bytes, &Default::default());
            assert_eq!(
                model.map(|model| model.points().to_vec()),
                Ok(POINTS.to_vec()),
                "{text:?} with {how}"
            );
        }
    }
}

#[test]
fn any_separator_and_decimal_mark_gives_the_same_points() {
    assert_points(
        "a.csv",
        &[
            "1.5,-20.25,3\n1234.5,5,6.125\n7,8.5,0\n",
            "1.5, -20.25, 3,\n1234.5, 5, 6.125,\n7, 8.5, 0,\n",
            "  1.5   -20.25 3\n1234.5\t5  6.125\n+7 .85e1 0\n",
            "1.5;-20.25;3\n1234.5;5;6.125\n7;8.5;0\n",
            "1,5;-20,25;3\n1234,5;5;6,125\n7;8,5;0\n",
            "1,5\t-20,25\t3\n1234,5\t5\t6,125\n7\t8,5\t0\n",
            "1,5 -20,25 3\n1234,5 5 6,125\n7 8,5 0\n",
            "1.5|\u{2212}20.25|3\n1234.5|5|6.125\n7|8.5|0\n",
            "\"1,5\",\"-20,25\",3\n\"1234,5\",5,\"6,125\"\n7,\"8,5\",0\n",
            "{1.5, -20.25, 3}\n{1234.5, 5, 6.125}\n{7, 8.5, 0}\n",
        ],
    );
}

#[test]
fn thousands_may_be_grouped() {
    assert_points(
        "a.csv",
        &[
            "1,5;-20,25;3\n1.234,5;5;6,125\n7;8,5;0\n",
            "1,5;-20,25;3\n1\u{a0}234,5;5;6,125\n7;8,5;0\n",
            "1,5;-20,25;3\n1 234,5;5;6,125\n7;8,5;0\n",
            "1.5;-20.25;3\n1'234.5;5;6.125\n7;8.5;0\n",
            "1.5,-20.25,3\n\"1,234.5\",5,6.125\n7,8.5,0\n",
        ],
    );
    assert_eq!(*parse("a.csv", "1.234,5;2.000;3,000").points(), [Point::new(1234.5, 2000.0, 3.0)]);
}

#[test]
fn titles_comments_and_blank_rows_are_passed_over() {
    assert_points(
        "a.csv",
        &[
            "Relevé 3 of 12, façade\nDate,2024,\n,,\nx,y,z\n1.5,-20.25,3\n,,\n1234.5,5,6.125\n7,8.5,0\n",
            "sep=;\nX;Y;Z\nmm;mm;mm\n1,5;-20,25;3\n1234,5;5;6,125\n7;8,5;0\n",
            "Scan 2 of the roof\n1.5 -20.25 3 # first\n# moved\n1234.5 5 6.125\n7 8.5 0\n",
            "name,x,y,z\na,1.5,-20.25,3\nb,1234.5,5,6.125\nc,7,8.5,0\nTotal,1243,-6.75,9.125\n",
            "```csv\n１．５,-20.25,3\n1234.5,5,6.125\n7,8.5,0\n```\n",
            "Station,100,200,300\nx,y,z\n1.5,-20.25,3\n1234.5,5,6.125\n7,8.5,0\n",
            "x,y,z\n1.5,-20.25,3\nx,y,z\n1234.5,5,6.125\n7,8.5,0\n",
        ],
    );
}

#[test]
fn columns_are_found_by_name_in_any_order_and_case() {
    assert_points(
        "a.csv",
        &[
            "Z,id,X,Y,note\n3,9,1.5,-20.25,\"a, b\"\n6.125,4,1234.5,5,\n0,2,7,8.5,point 7\n",
            "//nx Y X Z\n0 -20.25 1.5 3\n0 5 1234.5 6.125\n1 8.5 7 0\n",
            "Northing\tEasting\tElevation\n-20.25\t1.5\t3\n5\t1234.5\t6.125\n8.5\t7\t0\n",
            "Position Y,Position X,z_coord\n-20.25,1.5,3\n5,1234.5,6.125\n8.5,7,0\n",
            "y [mm] x [mm] z [mm]\n-20.25 1.5 3\n5 1234.5 6.125\n8.5 7 0\n",
            ",x,y,z\n0,1.5,-20.25,3\n1,1234.5,5,6.125\n2,7,8.5,0\n",
            "z,x,y,note\n3,1.5,-20.25,\"two\nlines\"\n6.125,1234.5,5,6\" nail\n0,7,8.5,\n",
        ],
    );
}

#[test]
fn without_a_header_names_and_row_numbers_are_not_coordinates() {
    assert_points(
        "a.csv",
        &[
            "P1,1.5,-20.25,3\nP2,1234.5,5,6.125\nP3,7,8.5,0\n",
            "1,1.5,-20.25,3\n2,1234.5,5,6.125\n3,7,8.5,0\n",
        ],
    );
}

#[test]
fn pts_files_have_counts_and_colours() {
    let file = "2\n1.5 -20.25 3 -80 1 2 3\n1234.5 5 6.125 -70 1 2 3\n1\n7 8.5 0 -60 1 2 3\n";
    assert_points("a.PTS", &[file, "3\n1.5 -20.25 3\n1234.5 5 6.125\n7 8.5 0\n"]);
    assert!(
        parse("a.pts", file).report().finding("table-columns").unwrap().message.contains("1, 2 and 3 of 7")
    );
    assert_refused("a.pts", file.replace("\n1\n", "\n5\n"), ErrorKind::Format, &["line 4", "5 points"]);
}

#[test]
fn units_in_the_header_are_obeyed() {
    for file in
        ["x (m),y (m),z (m)\n1,2,3", "x_m;y_m;z_m\n1;2;3", "x,y,z\nm,m,m\n1,2,3", "x [m],y,z [mm]\n1,2,3000"]
    {
        assert_eq!(*parse("a.csv", file).points(), [Point::new(1000.0, 2000.0, 3000.0)], "{file}");
    }
}

#[test]
fn what_is_ambiguous_or_damaged_is_refused_with_its_line() {
    let cases: [(&str, &[&str]); 11] = [
        ("x\ty\tz\n1,234\t5\t6\n", &["line 2", "\"1,234\"", "thousands"]),
        ("1,5;2.000;3\n", &["line 1", "\"2.000\"", "thousands"]),
        ("x,y,z\n1,2,3\n1,5,2,5,3,5\n", &["line 3", "6 cells", "decimal marks"]),
        ("x,y,z\n1,2,3\n4,,6\n", &["line 3, column 2", "missing"]),
        ("x,y,z\n1,two,3\n4,5,6\n7,8,9\n", &["line 2, column 2", "\"two\""]),
        ("1,2,O\n4,5,6\n7,8,9\n", &["line 1, column 3"]),
        ("x,y,z\n1,2,3\n#N/A,5,6\n", &["line 3", "#N/A"]),
        ("x,y,z\n1,2,3\n4,5,inf\n", &["line 3", "finite"]),
        ("x,y,weight\n1,2,3\n", &["no column z"]),
        ("x,y,z,x\n1,2,3,4\n", &["two columns", "x"]),
        ("5,2,3,4,5\n2,3,4,5,6\n8,4,5,6,7\n", &["points or a height matrix"]),
    ];
    for (file, phrases) in cases {
        assert_refused("a.csv", file, ErrorKind::Format, phrases);
    }
}

#[test]
fn a_matrix_takes_its_plan_from_its_first_row_and_column() {
    let model = parse("a.csv", ",0,50,100\n10,1,2,3\n30,4,5,6\n");
    assert_eq!(model.grid(), Some((3, 2)));
    assert_eq!(model.points()[5], Point::new(30.0, 100.0, 6.0));
    assert_eq!(
        parse("a.csv", "y\\x;0;50;100\n10;1;2;3\n30;4;5;6,5\n").points()[5],
        Point::new(100.0, 30.0, 6.5)
    );
    assert_refused("a.csv", ",0,50,100\n10,1,2,3\n30,4,5\n", ErrorKind::Format, &["line 3, column 4"]);
    let damaged = ",0,50,100\n10,1,2,3\nn/a,4,5,6\n50,7,8,9\n";
    assert_refused("a.csv", damaged, ErrorKind::Format, &["line 3, column 1"]);
}

#[test]
fn a_wide_table_is_a_matrix_with_or_without_labels() {
    let row = |lead: String, cell: &dyn Fn(usize) -> String| {
        lead + &(0..15).map(cell).collect::<Vec<_>>().join(",") + "\n"
    };
    let body = |lead: fn(usize) -> String| {
        (0..4).map(|r| row(lead(r), &|c| (r * r + c * c + 5).to_string())).collect::<String>()
    };
    let files = [
        body(|_| String::new()),
        row(String::new(), &|c| c.to_string()) + &body(|_| String::new()),
        row("\"\",".into(), &|c| format!("V{c}")) + &body(|r| format!("{},", r + 1)),
    ];
    for file in files {
        let model = parse("a.csv", &file);
        assert_eq!(
            (model.grid(), model.points()[59]),
            (Some((15, 4)), Point::new(3.0, 14.0, 210.0)),
            "{file}"
        );
        assert!(model.report().finding("height-matrix").is_some());
    }
}

#[test]
fn rows_in_grid_order_are_known_as_a_grid_even_when_skewed() {
    let mut rows: Vec<_> = (0..20)
        .map(|k| format!("{} {} {}\n", 30 * (k % 5) + 4 * (k / 5), 30 * (k / 5) - k % 5, k * k))
        .collect();
    assert_eq!(parse("a.xyz", rows.concat()).grid(), Some((5, 4)));
    rows.swap(7, 13);
    assert_eq!(parse("a.xyz", rows.concat()).grid(), None);
}
