"""Prints a font's ASCII as FreeType renders it in black and white, as a BDF: freetype_bdf.py FILE PIXELS."""
import sys

import freetype

face = freetype.Face(sys.argv[1])
face.set_pixel_sizes(0, int(sys.argv[2]))
print("STARTFONT 2.1")
for code in range(0x20, 0x7F):
    face.load_char(chr(code), freetype.FT_LOAD_RENDER | freetype.FT_LOAD_TARGET_MONO)
    glyph, bitmap = face.glyph, face.glyph.bitmap
    print(f"STARTCHAR {code}\nENCODING {code}\nDWIDTH {round(glyph.advance.x / 64)} 0")
    print(f"BBX {bitmap.width} {bitmap.rows} {glyph.bitmap_left} {glyph.bitmap_top - bitmap.rows}\nBITMAP")
    for row in range(bitmap.rows):
        print(bytes(bitmap.buffer[row * bitmap.pitch : (row + 1) * bitmap.pitch]).hex())
    print("ENDCHAR")
print("ENDFONT")
