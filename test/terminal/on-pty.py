"""Runs a command on a real pseudo-terminal, and prints as JSON what happened.

The first argument is a JSON list of steps, each [text to wait for, action]. An action is keys to type,
{"signal": NAME}, or {"size": [rows, columns]}.
"""
import fcntl, json, os, select, signal, struct, subprocess, sys, termios

PATIENCE_SECONDS = 20
master, slave = os.openpty()
screen = b""


def resize(rows, columns):
    fcntl.ioctl(master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))


def read_screen(seconds):
    global screen
    is_ready = select.select([master], [], [], seconds)[0]
    if is_ready:
        screen += os.read(master, 65536)
    return is_ready


resize(24, 80)
before = termios.tcgetattr(slave)
child = subprocess.Popen(sys.argv[2:], stdin=slave, stdout=slave, stderr=slave, start_new_session=True,
                         preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
try:
    seen = 0
    for text, action in json.loads(sys.argv[1]):
        while text.encode() not in screen[seen:]:
            if not read_screen(PATIENCE_SECONDS):
                sys.exit(f"never saw {text!r} in {screen!r}")
        seen = screen.index(text.encode(), seen) + len(text.encode())
        if isinstance(action, str):
            os.write(master, action.encode())
        elif "size" in action:
            resize(*action["size"])
        else:
            child.send_signal(getattr(signal, action["signal"]))
    status = child.wait(PATIENCE_SECONDS)
finally:
    child.kill()
while read_screen(0.05):
    pass
print(json.dumps({"screen": screen.decode(), "status": status, "isRestored": termios.tcgetattr(slave) == before}))
