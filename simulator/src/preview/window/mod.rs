//! The window.

mod app;
mod attachment;
mod capture;
mod controls;
mod forecast;
mod hosts;
mod lamps;
mod side;
mod view;

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use eframe::egui::ViewportBuilder;

use crate::live::{Live, ProblemPrinter};

/// Plays until the window is closed. If none can be opened, it says why in a few words.
pub fn show(live: &mut Live, printer: &mut ProblemPrinter) -> Result<(), String> {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    if cfg!(all(unix, not(target_os = "macos"))) && !is_set("DISPLAY") && !is_set("WAYLAND_DISPLAY")
    {
        return Err("there is no display".into());
    }

    // The windowing libraries panic if a system library is missing, which is not the user's bug.
    let is_open = Arc::new(AtomicBool::new(false));
    let (report_panic, has_opened) = (panic::take_hook(), Arc::clone(&is_open));
    panic::set_hook(Box::new(move |info| {
        if has_opened.load(Ordering::Relaxed) {
            report_panic(info);
        }
    }));
    let viewport = ViewportBuilder::default()
        .with_inner_size([1_180.0, 720.0])
        .with_min_inner_size([720.0, 420.0]);
    let result = panic::catch_unwind(AssertUnwindSafe(|| {
        let options = eframe::NativeOptions { viewport, dithering: false, ..Default::default() };
        eframe::run_native(
            "Rhainbow",
            options,
            Box::new(|setup| {
                is_open.store(true, Ordering::Relaxed);
                Ok(Box::new(app::App::new(live, printer, &setup.egui_ctx)))
            }),
        )
    }));
    let was_open = is_open.swap(true, Ordering::Relaxed);
    match result {
        Ok(Ok(())) => Ok(()),
        Ok(Err(eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_))) => {
            Err("the display cannot be opened".into())
        }
        Ok(Err(_)) => Err("there is no OpenGL".into()),
        Err(cause) if was_open => panic::resume_unwind(cause),
        Err(cause) => {
            let first_sentence = cause
                .downcast_ref::<String>()
                .and_then(|text| text.lines().next()?.split(". ").next());
            Err(first_sentence.unwrap_or("a system library for windows is missing").into())
        }
    }
}
