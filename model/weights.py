"""Writes the network as ONNX, and reads it back so that training can go on from the committed file."""

import io
import json
from pathlib import Path

import onnx
import torch
from onnx import numpy_helper

from model.network import SIZE_MULTIPLE, Recogniser
from model.outputs import ATTRIBUTE_WIDTHS, MAPS, MARKER_SHAPES

COMMITTED_WEIGHTS = Path(__file__).parent / "recogniser.onnx"


def write_onnx(network: Recogniser, path: Path) -> None:
    plain = Recogniser().eval()
    plain.load_state_dict(network.state_dict())
    exported = io.BytesIO()
    cells = {0: "images", 2: "rows", 3: "columns"}
    torch.onnx.export(
        plain,
        torch.ones(1, 3, 4 * SIZE_MULTIPLE, 4 * SIZE_MULTIPLE),
        exported,
        input_names=["image"],
        output_names=["maps", "attributes"],
        dynamic_axes={"image": {0: "images", 2: "height", 3: "width"}, "maps": cells, "attributes": cells},
        opset_version=13,
        # These keep batch normalisation apart from the kernels, as training needs. The runtime fuses them on loading.
        training=torch.onnx.TrainingMode.PRESERVE,
        do_constant_folding=False,
    )
    model = onnx.load_from_string(exported.getvalue())
    channels = {"maps": MAPS, "attributes": ATTRIBUTE_WIDTHS, "marker_shapes": MARKER_SHAPES}
    onnx.helper.set_model_props(model, {name: json.dumps(value) for name, value in channels.items()})
    onnx.checker.check_model(model)
    onnx.save(model, str(path))


def read_onnx(path: Path) -> Recogniser:
    tensors = {each.name: torch.tensor(numpy_helper.to_array(each)) for each in onnx.load(str(path)).graph.initializer}
    network = Recogniser()
    counters = {name: value for name, value in network.state_dict().items() if name.endswith("num_batches_tracked")}
    network.load_state_dict(counters | tensors)
    return network
