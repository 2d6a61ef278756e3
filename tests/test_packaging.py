"""What a user installs, tried outside the checkout."""

import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest
from conftest import ROOT, SMALL

pytestmark = pytest.mark.peers

EPISODE = """
import gymnasium, holdgym
assert "site-packages" in holdgym.__file__
env = gymnasium.make("holdgym/Holding-v0", scenario="grid")
_, info = env.reset(seed=1)
while "score" not in info:
    *_, info = env.step(env.action_space.sample())
table = holdgym.compare(["qmp-h", "learned-holding"], seeds=[1, 2])
print(info["score"]["trips"] > 30000, table["difference_s"].iloc[1] < 0)
"""

TRAINING = f"""
import holdgym
result = holdgym.train(episodes=8, seeds=[1], **{SMALL})
policy = holdgym.load_policy(result, **{SMALL})
observation, _ = policy.env.reset(seed=1)
print(result.comparison.index[-1], policy.env.action_space.contains(policy(observation)))
"""
SETS = [f"--set={key}={value}" for key, value in SMALL.items()]
WITHOUT_TORCH = (
    "parts",
    "run",
    "compare --policy=qmp --policy=tuned-route --seeds=1..3",
    "tune --episodes=8 --seeds=1",
    "export grid --out=exported",
    "import exported/scenario.sumocfg --out=imported.json",
    "reproduce --help",
    "serve --help",
    "train --help",
)


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    """The working tree as a repository of its own, so that builds leave the checkout alone."""
    folder = tmp_path_factory.mktemp("copy")
    for name in run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", "-q", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run(
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "commit",
        "-qm",
        "copy",
        cwd=folder,
    )
    return folder


def test_a_wheel_and_a_git_install_run_every_command_and_train(copy, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    # Empty caches, so that nothing that the checkout has unpacked can stand in.
    monkeypatch.setenv("DJL_CACHE_DIR", str(Path("djl").resolve()))
    run(sys.executable, "-m", "build", "--outdir", Path.cwd(), copy)
    (wheel,) = Path.cwd().glob("*.whl")
    assert wheel.stat().st_size < 8e6
    run(sys.executable, "-m", "venv", "env")

    run("env/bin/pip", "install", "--no-compile", wheel)
    assert run("env/bin/python", "-c", EPISODE) == "True True\n"
    for words in WITHOUT_TORCH:
        run("env/bin/holdgym", *words.split(), *SETS * words.startswith(("run", "compare", "tune")))
    refused = subprocess.run(["env/bin/holdgym", "train"], capture_output=True, text=True)
    assert refused.returncode == 1
    assert 'pip install "holdgym[train]"' in refused.stderr

    policies = []
    # Older releases of pip refuse a git URL without a host.
    for url in (wheel.as_uri(), f"git+file://localhost{copy}"):
        run("env/bin/pip", "uninstall", "-y", "holdgym")
        run("env/bin/pip", "install", "--no-compile", f"holdgym[train] @ {url}")
        out = Path(f"trained-{len(policies)}")
        words = ("train", "--episodes=16", "--seeds=1", f"--out={out}", *SETS)
        assert "trained" in run("env/bin/holdgym", *words)
        policies.append((out / "policy.json").read_bytes())
    assert policies[0] == policies[1]
    assert run("env/bin/python", "-c", TRAINING) == "trained True\n"
    assert not list(Path("djl").rglob("*torch_cpu*"))
    shutil.rmtree("env")  # PyTorch takes gigabytes, and pytest keeps its folders.


def test_the_archive_trains_without_maven_and_the_modules_serve_an_outside_project(copy):
    run("mvn", "-q", "-B", "-Pdist", "-Dmaven.test.skip", "install", cwd=copy)
    with tarfile.open(next((copy / "cli/target").glob("holdgym-*.tar.gz"))) as archive:
        archive.extractall(filter="data")
    Path("bin").mkdir()
    for tool in ("java", "bash", "dirname"):
        Path("bin", tool).symlink_to(shutil.which(tool))
    launcher = next(Path.cwd().glob("holdgym-*/holdgym"))
    only_java = {"PATH": str(Path("bin").resolve())}
    assert "trained" in run(launcher, "train", "--episodes=8", "--seeds=1", env=only_java)

    shutil.copytree(copy / "examples/java", "mine")
    assert "my-rule" in run("mvn", "-q", "-B", "compile", "exec:java", cwd="mine")
    parts = "-Dexec.mainClass=example.MyParts"
    assert "longest-queue" in run("mvn", "-q", "-B", "exec:java", parts, cwd="mine")
