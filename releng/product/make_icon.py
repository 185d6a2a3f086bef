"""Makes the macOS icon from the workbench's own. Run it from the checkout's root; it needs rsvg-convert."""
import struct
import subprocess
from pathlib import Path

SIZES = {b"icp5": 32, b"ic07": 128, b"ic08": 256, b"ic09": 512}


def block(kind, content):
    return kind + struct.pack(">I", 8 + len(content)) + content


def png(size):
    return subprocess.check_output(["rsvg-convert", "-w", str(size), "plugins/org.triscale.workbench/icons/triscale.svg"])


icon = block(b"icns", b"".join(block(kind, png(size)) for kind, size in SIZES.items()))
Path("releng/product/macos/Resources/triscale.icns").write_bytes(icon)
