//! Panels by name.
//!
//! Only the first three have a known voltage rating. The others have the settings of their makers'
//! and users' programs, and the controller's limit alone bounds their contrast.

use super::chips::{CogController, St7565r, St7567, St7567s, Uc1701};
use super::command::Bias;
use crate::spec::graphic::GraphicSpec;
use crate::spec::preset::presets;

const fn glass<C: CogController>(ratio: u8, contrast: u8) -> GraphicSpec<C> {
    GraphicSpec::DEFAULT.with_ratio(ratio).with_contrast(contrast)
}

presets! {
    /// NHD-C12864LZ: 128x64 on an ST7565R, at 8.5 V.
    C12864LZ {
        name: "c12864lz",
        wirings: [spi, parallel],
        glass: St7565r, 128 x 8,
        spec: GraphicSpec::DEFAULT
            .with_commons_reversed(true)
            .with_ratio(5)
            .with_contrast(20)
            .with_max_millivolts(8_800),
    }

    /// NHD-C12832A1Z: 128x32 on an ST7565R, at 6.0 V, SPI only.
    C12832A1Z {
        name: "c12832a1z",
        wirings: [spi],
        glass: St7565r, 128 x 4,
        spec: GraphicSpec::DEFAULT
            .with_commons_reversed(true)
            .with_ratio(1)
            .with_contrast(33)
            .with_max_millivolts(6_200)
            .with_serial_only(true),
    }

    /// NHD-C12864WO: 128x64 on an ST7567, at 9.5 V.
    ///
    /// Its directions and first column are derived from a vendor example for its earlier controller.
    C12864WO {
        name: "c12864wo",
        wirings: [spi, parallel],
        glass: St7567, 128 x 8,
        spec: GraphicSpec::DEFAULT
            .with_segments_reversed(true)
            // The glass covers 128 of the 132 segments, so reversing them moves the first column.
            .with_first_column(4)
            .with_ratio(5)
            .with_contrast(34)
            .with_max_millivolts(9_700),
    }

    /// The Mini 12864 of 3D printers (MKS and generic), and the JLX12864G-086: 128x64 on a UC1701.
    ///
    /// It starts at contrast 40. An MKS board that is faint there wants 48, as Marlin sends.
    Mini12864 {
        name: "mini12864",
        wirings: [spi],
        glass: Uc1701, 128 x 8,
        spec: glass(3, 40).with_commons_reversed(true),
    }

    /// FYSETC Mini 12864 v2.1: 128x64 on a UC1701.
    FysetcMini12864 {
        name: "fysetc-mini12864",
        wirings: [spi],
        glass: Uc1701, 128 x 8,
        spec: glass(3, 63).with_commons_reversed(true),
    }

    /// GMG12864-06D: 128x64 on an ST7565R.
    GMG12864_06D {
        name: "gmg12864-06d",
        wirings: [spi],
        glass: St7565r, 128 x 8,
        spec: glass(7, 18).with_commons_reversed(true),
    }

    /// GM12864-59N: 128x64 on an ST7567S, over I2C.
    GM12864_59N {
        name: "gm12864-59n",
        wirings: [i2c],
        i2c_address: 0x3F,
        glass: St7567s, 128 x 8,
        spec: glass(4, 40).with_commons_reversed(true),
    }

    /// EA DOGM128-6: 128x64 on an ST7565R.
    DOGM128 {
        name: "dogm128",
        wirings: [spi],
        glass: St7565r, 128 x 8,
        spec: glass(7, 22).with_segments_reversed(true),
    }

    /// EA DOGL128-6: 128x64 on an ST7565R.
    DOGL128 {
        name: "dogl128",
        wirings: [spi],
        glass: St7565r, 128 x 8,
        spec: glass(7, 16).with_segments_reversed(true),
    }

    /// EA DOGM132-5: 132x32 on an ST7565R.
    DOGM132 {
        name: "dogm132",
        wirings: [spi],
        glass: St7565r, 132 x 4,
        spec: glass(3, 31).with_segments_reversed(true),
    }

    /// EA DOGS102-6: 102x64 on a UC1701.
    DOGS102 {
        name: "dogs102",
        wirings: [spi],
        glass: Uc1701, 102 x 8,
        spec: glass(7, 14).with_segments_reversed(true),
    }

    /// Newhaven NHD-C12864A1Z: 128x64 on an ST7565P.
    C12864A1Z {
        name: "c12864a1z",
        wirings: [spi],
        glass: St7565r, 128 x 8,
        spec: glass(6, 17).with_commons_reversed(true),
    }

    /// Adafruit's ST7565 module (LM6059): 128x64 on an ST7565P.
    AdafruitSt7565 {
        name: "adafruit-st7565",
        wirings: [spi],
        glass: St7565r, 128 x 8,
        spec: glass(6, 24)
            .with_commons_reversed(true)
            .with_first_column(1)
            .with_top_line(32)
            .with_bias(Bias::OneSeventh),
    }

    /// Pimoroni GFX HAT: 128x64 on an ST7567.
    GfxHat {
        name: "gfx-hat",
        wirings: [spi],
        glass: St7567, 128 x 8,
        spec: glass(3, 58).with_commons_reversed(true).with_bias(Bias::OneSeventh),
    }

    /// Pimoroni Pico GFX Pack: 128x64 on an ST7567.
    GfxPack {
        name: "gfx-pack",
        wirings: [spi],
        glass: St7567, 128 x 8,
        spec: glass(4, 30).with_commons_reversed(true).with_bias(Bias::OneSeventh),
    }

    /// Akizuki AQM1248A: 128x48 on an ST7565.
    AQM1248A {
        name: "aqm1248a",
        wirings: [spi],
        glass: St7565r, 128 x 6,
        spec: glass(3, 28).with_commons_reversed(true).with_bias(Bias::OneSeventh),
    }

    /// Newhaven NHD-C12864WC: 128x64 on an ST7565R.
    C12864WC {
        name: "c12864wc",
        wirings: [spi, parallel],
        glass: St7565r, 128 x 8,
        spec: glass(5, 40).with_segments_reversed(true).with_first_column(4),
    }

    /// Crystalfontz CFAG12864T3: 128x64 on an ST7565P.
    CFAG12864T3 {
        name: "cfag12864t3",
        wirings: [spi],
        glass: St7565r, 128 x 8,
        spec: glass(4, 35)
            .with_segments_reversed(true)
            .with_commons_reversed(true)
            .with_first_column(4),
    }

    /// Crystalfontz CFAG12864U3: 128x64 on an ST7565P. Its icons are kept blank.
    CFAG12864U3 {
        name: "cfag12864u3",
        wirings: [spi],
        glass: St7565r, 128 x 8,
        spec: glass(4, 24)
            .with_segments_reversed(true)
            .with_commons_reversed(true)
            .with_first_column(4)
            .with_all_ram_blanked(true),
    }

    /// Crystalfontz CFAG12864Q1: 128x64 on an ST7567.
    CFAG12864Q1 {
        name: "cfag12864q1",
        wirings: [spi, parallel],
        glass: St7567, 128 x 8,
        spec: glass(6, 31).with_commons_reversed(true),
    }

    /// The Flipper Zero with ERC glass: 128x64 on an ST7567.
    FlipperErc {
        name: "flipper-erc",
        wirings: [spi],
        glass: St7567, 128 x 8,
        spec: glass(5, 33).with_commons_reversed(true),
    }
}
