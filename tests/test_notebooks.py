import nbclient
import nbformat
import pytest
from conftest import ROOT


@pytest.mark.parametrize("name", ["1-tour", "2-stable-baselines3", "3-who-gains"])
def test_a_notebook_runs_and_plots(name, tmp_path, monkeypatch):
    monkeypatch.delenv("MPLBACKEND", raising=False)
    notebook = nbformat.read(ROOT / "notebooks" / f"{name}.ipynb", as_version=4)
    # The cell that sets the size of the experiment is followed by a smaller one.
    at = next(i for i, c in enumerate(notebook.cells) if "parameters" in c.metadata.get("tags", []))
    notebook.cells.insert(at + 1, nbformat.v4.new_code_cell("STEPS, SEEDS = 256, [1, 2]"))
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("image/png" in output.get("data", {}) for output in outputs)
