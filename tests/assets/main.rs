//! Image and font files to constants, on small files that the tests make.

mod bdf;
mod cutting;
mod drawings;
mod generating;
mod image_files;
mod image_options;
mod mutations;
mod outlines;
mod renderers;
mod several_pictures;
mod support;
