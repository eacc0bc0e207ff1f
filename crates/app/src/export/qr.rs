//! A link as a QR code.

use qrcodegen::{QrCode, QrCodeEcc};

/// Black on white in either theme, since not every scanner reads an inverted code.
pub fn svg(link: &str) -> Option<String> {
    let code = QrCode::encode_text(link, QrCodeEcc::Low).ok()?;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let path: String = modules
        .filter(|(x, y)| code.get_module(*x, *y))
        .map(|(x, y)| format!("M{x} {y}h1v1h-1z"))
        .collect();
    let side = code.size() + 8;
    Some(format!(
        r##"<svg role="img" aria-label="QR code of the link" viewBox="-4 -4 {side} {side}" shape-rendering="crispEdges"><path d="M-4 -4h{side}v{side}h-{side}z" fill="#fff"/><path d="{path}" fill="#000"/></svg>"##
    ))
}
