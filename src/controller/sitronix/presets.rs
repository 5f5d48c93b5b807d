//! Panels by name.
//!
//! Only the first three have a known voltage rating. The others have the settings of their makers'
//! and users' programs, and the controller's limit alone bounds their contrast.

use super::chips::{CogController, St7565r, St7567, St7567s, Uc1701};
use super::command::Bias;
use crate::spec::graphic::{GraphicPanel, GraphicSpec, PanelSize};

const fn glass<C: CogController>(ratio: u8, contrast: u8) -> GraphicSpec<C> {
    GraphicSpec::DEFAULT.with_ratio(ratio).with_contrast(contrast)
}

/// NHD-C12864LZ: 128x64 on an ST7565R, at 8.5 V.
#[derive(Debug)]
pub enum C12864LZ {}

impl GraphicPanel for C12864LZ {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> = GraphicSpec::DEFAULT
        .with_commons_reversed(true)
        .with_ratio(5)
        .with_contrast(20)
        .with_max_millivolts(8_800);
}

/// NHD-C12832A1Z: 128x32 on an ST7565R, at 6.0 V, SPI only.
#[derive(Debug)]
pub enum C12832A1Z {}

impl GraphicPanel for C12832A1Z {
    type Controller = St7565r;
    type Size = PanelSize<128, 4>;
    const SPEC: GraphicSpec<St7565r> = GraphicSpec::DEFAULT
        .with_commons_reversed(true)
        .with_ratio(1)
        .with_contrast(33)
        .with_max_millivolts(6_200)
        .with_serial_only(true);
}

/// NHD-C12864WO: 128x64 on an ST7567, at 9.5 V.
///
/// Its directions and first column are derived from a vendor example for its earlier controller.
#[derive(Debug)]
pub enum C12864WO {}

impl GraphicPanel for C12864WO {
    type Controller = St7567;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7567> = GraphicSpec::DEFAULT
        .with_segments_reversed(true)
        // The glass covers 128 of the 132 segments, so reversing them moves the first column.
        .with_first_column(4)
        .with_ratio(5)
        .with_contrast(34)
        .with_max_millivolts(9_700);
}

/// The Mini 12864 of 3D printers (MKS and generic), and the JLX12864G-086: 128x64 on a UC1701.
///
/// It starts at contrast 40. An MKS board that is faint there wants 48, as Marlin sends.
#[derive(Debug)]
pub enum Mini12864 {}

impl GraphicPanel for Mini12864 {
    type Controller = Uc1701;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<Uc1701> = glass(3, 40).with_commons_reversed(true);
}

/// FYSETC Mini 12864 v2.1: 128x64 on a UC1701.
#[derive(Debug)]
pub enum FysetcMini12864 {}

impl GraphicPanel for FysetcMini12864 {
    type Controller = Uc1701;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<Uc1701> = glass(3, 63).with_commons_reversed(true);
}

/// GMG12864-06D: 128x64 on an ST7565R.
#[derive(Debug)]
pub enum GMG12864_06D {}

impl GraphicPanel for GMG12864_06D {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> = glass(7, 18).with_commons_reversed(true);
}

/// GM12864-59N: 128x64 on an ST7567S, over I2C.
#[derive(Debug)]
pub enum GM12864_59N {}

impl GM12864_59N {
    /// Its I2C address.
    pub const ADDRESS: u8 = 0x3F;
}

impl GraphicPanel for GM12864_59N {
    type Controller = St7567s;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7567s> = glass(4, 40).with_commons_reversed(true);
}

/// EA DOGM128-6: 128x64 on an ST7565R.
#[derive(Debug)]
pub enum DOGM128 {}

impl GraphicPanel for DOGM128 {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> = glass(7, 22).with_segments_reversed(true);
}

/// EA DOGL128-6: 128x64 on an ST7565R.
#[derive(Debug)]
pub enum DOGL128 {}

impl GraphicPanel for DOGL128 {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> = glass(7, 16).with_segments_reversed(true);
}

/// EA DOGM132-5: 132x32 on an ST7565R.
#[derive(Debug)]
pub enum DOGM132 {}

impl GraphicPanel for DOGM132 {
    type Controller = St7565r;
    type Size = PanelSize<132, 4>;
    const SPEC: GraphicSpec<St7565r> = glass(3, 31).with_segments_reversed(true);
}

/// EA DOGS102-6: 102x64 on a UC1701.
#[derive(Debug)]
pub enum DOGS102 {}

impl GraphicPanel for DOGS102 {
    type Controller = Uc1701;
    type Size = PanelSize<102, 8>;
    const SPEC: GraphicSpec<Uc1701> = glass(7, 14).with_segments_reversed(true);
}

/// Newhaven NHD-C12864A1Z: 128x64 on an ST7565P.
#[derive(Debug)]
pub enum C12864A1Z {}

impl GraphicPanel for C12864A1Z {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> = glass(6, 17).with_commons_reversed(true);
}

/// Adafruit's ST7565 module (LM6059): 128x64 on an ST7565P.
#[derive(Debug)]
pub enum AdafruitSt7565 {}

impl GraphicPanel for AdafruitSt7565 {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> = glass(6, 24)
        .with_commons_reversed(true)
        .with_first_column(1)
        .with_top_line(32)
        .with_bias(Bias::OneSeventh);
}

/// Pimoroni GFX HAT: 128x64 on an ST7567.
#[derive(Debug)]
pub enum GfxHat {}

impl GraphicPanel for GfxHat {
    type Controller = St7567;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7567> =
        glass(3, 58).with_commons_reversed(true).with_bias(Bias::OneSeventh);
}

/// Pimoroni Pico GFX Pack: 128x64 on an ST7567.
#[derive(Debug)]
pub enum GfxPack {}

impl GraphicPanel for GfxPack {
    type Controller = St7567;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7567> =
        glass(4, 30).with_commons_reversed(true).with_bias(Bias::OneSeventh);
}

/// Akizuki AQM1248A: 128x48 on an ST7565.
#[derive(Debug)]
pub enum AQM1248A {}

impl GraphicPanel for AQM1248A {
    type Controller = St7565r;
    type Size = PanelSize<128, 6>;
    const SPEC: GraphicSpec<St7565r> =
        glass(3, 28).with_commons_reversed(true).with_bias(Bias::OneSeventh);
}

/// Newhaven NHD-C12864WC: 128x64 on an ST7565R.
#[derive(Debug)]
pub enum C12864WC {}

impl GraphicPanel for C12864WC {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> =
        glass(5, 40).with_segments_reversed(true).with_first_column(4);
}

/// Crystalfontz CFAG12864T3: 128x64 on an ST7565P.
#[derive(Debug)]
pub enum CFAG12864T3 {}

impl GraphicPanel for CFAG12864T3 {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> =
        glass(4, 35).with_segments_reversed(true).with_commons_reversed(true).with_first_column(4);
}

/// Crystalfontz CFAG12864U3: 128x64 on an ST7565P. Its icons are kept blank.
#[derive(Debug)]
pub enum CFAG12864U3 {}

impl GraphicPanel for CFAG12864U3 {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> = glass(4, 24)
        .with_segments_reversed(true)
        .with_commons_reversed(true)
        .with_first_column(4)
        .with_all_ram_blanked(true);
}

/// Crystalfontz CFAG12864Q1: 128x64 on an ST7567.
#[derive(Debug)]
pub enum CFAG12864Q1 {}

impl GraphicPanel for CFAG12864Q1 {
    type Controller = St7567;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7567> = glass(6, 31).with_commons_reversed(true);
}

/// The Flipper Zero with ERC glass: 128x64 on an ST7567.
#[derive(Debug)]
pub enum FlipperErc {}

impl GraphicPanel for FlipperErc {
    type Controller = St7567;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7567> = glass(5, 33).with_commons_reversed(true);
}
