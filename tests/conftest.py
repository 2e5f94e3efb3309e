import gc
import os

import pytest
from hypothesis import HealthCheck, settings

os.environ["XLPENSION_LANG"] = "en"
# openpyxl makes millions of small objects, and at the usual threshold a third of the time goes on looking through them.
gc.set_threshold(100_000, 50, 100)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    max_examples=60,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def private_preferences(tmp_path_factory):
    """So that no test of install or uninstall reaches the language that the developer chose."""
    os.environ["XDG_CONFIG_HOME"] = str(tmp_path_factory.mktemp("preferences"))


def pytest_addoption(parser):
    parser.addoption("--hosts", action="store_true", help="Also run the slow tests that use other programs.")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--hosts"):
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("hosts")])
        items[:] = [item for item in items if not item.get_closest_marker("hosts")]
