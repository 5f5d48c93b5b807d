//! Image and font files to constants, on small files that the tests make.

mod bdf;
mod drawings;
mod generating;
mod image_files;
mod image_options;
mod mutations;
mod renderers;
mod several_pictures;
mod support;
