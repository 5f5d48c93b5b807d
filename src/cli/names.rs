//! A module's name as people write it: from its label, from a shop, or from memory.

use std::format;
use std::string::String;
use std::vec::Vec;

/// These may come before a part number, in this order.
const MAKERS: [&str; 8] =
    ["newhaven", "nhd", "lcd", "ea", "crystalfontz", "akizuki", "pimoroni", "pico"];
/// A name that is more edits away than this is no slip of the hand.
const NEAR: usize = 2;

/// Which of `names` is meant. A name that is only likely is suggested, and never taken.
pub fn position(written: &str, names: &[&str]) -> Result<usize, String> {
    let keys: Vec<String> = names.iter().map(|name| words(name).concat()).collect();
    let find = |key: &str| keys.iter().position(|known| known == key);
    let stems = stems(written);
    let whole = stems.first().map_or("", String::as_str);
    let by_size = || sizes(whole).iter().find_map(|size| find(size));
    let by_part_number = || {
        let index = stems.iter().find_map(|stem| find(without_glass_letter(stem)))?;
        // What follows a name is its colours and backlight, unless it may tell two modules apart.
        let variant = format!("{}-", names[index]);
        let is_whole_dog_number = whole.starts_with("dog") && whole.ends_with('a');
        (is_whole_dog_number || !names.iter().any(|name| name.starts_with(&variant)))
            .then_some(index)
    };
    find(whole).or_else(by_size).or_else(by_part_number).ok_or_else(|| {
        let near: Vec<&str> = near_misses(&stems, &keys).into_iter().map(|i| names[i]).collect();
        let question = if near.is_empty() {
            "".into()
        } else {
            format!("did you mean {}?\n", near.join(" or "))
        };
        format!("{question}the modules are {}", names.join(", "))
    })
}

fn words(name: &str) -> Vec<String> {
    let name = name.to_lowercase().replace(['×', '*'], "x");
    name.split(|c: char| !c.is_alphanumeric()).filter(|w| !w.is_empty()).map(String::from).collect()
}

/// The name without its maker and punctuation: whole, and then with one word less at a time.
fn stems(written: &str) -> Vec<String> {
    const MOST_WORDS: usize = 12;
    let words = words(written);
    let stem = |count: usize| {
        let joined = words[..count].concat();
        let rest = MAKERS.iter().fold(&*joined, |rest, m| rest.strip_prefix(m).unwrap_or(rest));
        String::from(rest)
    };
    (1..=words.len().min(MOST_WORDS)).rev().map(stem).filter(|stem| !stem.is_empty()).collect()
}

/// Display Visions puts a letter for the kind of glass after the size, as in DOGM128W.
fn without_glass_letter(stem: &str) -> &str {
    match stem.as_bytes() {
        [b'd', b'o', b'g', _, _, _, b'0'..=b'9', b'a'..=b'z'] => &stem[..7],
        _ => stem,
    }
}

/// What `2004`, `2004a` and `4x20` may stand for.
fn sizes(key: &str) -> Vec<String> {
    let digits = key.strip_suffix('a').unwrap_or(key);
    let halves = key.split_once('x').or(digits.split_at_checked(2).filter(|_| digits.len() == 4));
    match halves.map(|(first, second)| (first.parse::<u8>(), second.parse::<u8>())) {
        Some((Ok(first), Ok(second))) => {
            [format!("{first}x{second}"), format!("{second}x{first}")].into()
        }
        _ => Vec::new(),
    }
}

/// The places of the keys that are nearest to a stem.
fn near_misses(stems: &[String], keys: &[String]) -> Vec<usize> {
    let distance = |stem: &String, key: &String| {
        // Newhaven's numbers start with rows and columns, but so do those of its serial modules.
        let is_same_size = stem.get(..4).is_some_and(|start| sizes(start).contains(key));
        let is_part = stem.len() >= 4 && key.contains(&stem.replace("x64", "64"));
        let edits = strsim::osa_distance(stem, key);
        match edits {
            _ if is_part || is_same_size => 1,
            _ if 2 * edits < stem.len() => edits.max(1),
            _ => usize::MAX,
        }
    };
    let nearest = |key| stems.iter().map(|stem| distance(stem, key)).min().unwrap_or(usize::MAX);
    let distances: Vec<usize> = keys.iter().map(nearest).collect();
    let least = distances.iter().copied().fold(NEAR, usize::min);
    (0..keys.len()).filter(|&index| distances[index] == least).collect()
}

#[cfg(test)]
mod tests {
    use crate::cli::panels::{PANELS, find};

    #[test]
    fn a_module_is_found_as_people_write_it() {
        for (written, name) in [
            ("NHD-C12864LZ-FSW-FBW-3V3", "c12864lz"),
            ("Newhaven NHD-C12864WO-B1TTI#-M", "c12864wo"),
            ("NHD–0108CZ–RN–GBW", "0108cz"),
            ("NHD12864AZ", "12864az"),
            ("2004", "20x4"),
            ("LCD1602", "16x2"),
            ("1602A", "16x2"),
            ("0802", "8x2"),
            ("4 × 20", "20x4"),
            ("16x1 linear", "16x1-linear"),
            ("EA DOGM128W-6", "dogm128"),
            ("EA DOGM162W-A", "dogm162"),
            ("DOGM162-5V", "dogm162-5v"),
            ("CFAG12864T3-TFH", "cfag12864t3"),
            ("FYSETC Mini 12864 v2.1", "fysetc-mini12864"),
            ("GMG12864_06D", "gmg12864-06d"),
        ] {
            assert_eq!(find(written).map(|panel| panel.name), Ok(name), "{written}");
        }
        for panel in PANELS.iter() {
            assert_eq!(find(panel.name).map(|found| found.name), Ok(panel.name));
        }
    }

    #[test]
    fn a_near_miss_is_suggested_and_not_taken() {
        for (written, suggested) in [
            ("c12864zl", "c12864lz"),
            ("NHD-C12846LZ-FSW-FBW-3V3", "c12864lz"),
            ("16x1-linaer", "16x1-linear"),
            ("dogm162-5", "dogm162-5v"),
            ("NHD-0420D3Z-FL-GBW", "20x4"),
            ("12864", "mini12864"),
            ("128x64", "c12864lz"),
        ] {
            let message = find(written).err().unwrap();
            let question = message.lines().next().unwrap();
            assert!(question.starts_with("did you") && question.contains(suggested), "{message}");
        }
        for written in ["", "-", "nhd", "ssd1306", "éé"] {
            assert!(find(written).err().unwrap().starts_with("the modules are"), "{written}");
        }
    }
}
