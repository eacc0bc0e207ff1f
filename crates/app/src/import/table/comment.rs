//! Tells a comment from a spreadsheet's error, which starts with the same mark.

/// The text of a comment, if `start` begins one. A spreadsheet's #N/A or #DIV/0! does not.
pub fn after_comment_mark(start: &str) -> Option<&str> {
    let text = start.strip_prefix(['#', '%']).or(start.strip_prefix("//"))?;
    (!is_spreadsheet_error(start)).then(|| text.trim_start_matches(['#', '%']).trim_start())
}

pub fn is_spreadsheet_error(cell: &str) -> bool {
    let is_code =
        cell.ends_with(['!', '?']) && !cell.contains(|c: char| c == ' ' || c.is_ascii_lowercase());
    cell.starts_with('#') && (is_code || matches!(cell, "#N/A" | "#NV"))
}
