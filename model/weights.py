"""Writes a network as ONNX, and reads it back so that training can go on from the committed file."""

import io
import json
from pathlib import Path

import onnx
import torch
from onnx import numpy_helper
from torch import Tensor

from model.matcher.network import CHANNELS, PATCH, Matcher
from model.outputs import ATTRIBUTE_WIDTHS, FEATURE_COUNT, KINDS, MAPS, MARKER_SHAPES
from model.reader.alphabet import NAMES
from model.reader.network import HEIGHT, Reader
from model.recogniser.network import SIZE_MULTIPLE, Head, Trunk

Network = Trunk | Head | Matcher | Reader
KERNEL_RANK, HALVED = 4, ".halved"


def committed_weights(name: str) -> Path:
    return Path(__file__).parent / f"{name}.onnx"


def write_onnx(network: Network, path: Path) -> None:
    plain = type(network)().eval()
    plain.load_state_dict(network.state_dict())
    exported = io.BytesIO()
    if isinstance(network, Matcher):
        sample, channels = torch.ones(3, 3, PATCH, PATCH), {"matches": CHANNELS}
        axes = {"patches": {0: "patches"}, "matches": {0: "patches"}}
    elif isinstance(network, Reader):
        sample, channels = torch.ones(1, 1, HEIGHT, 64), {"classes": NAMES}
        axes = {"strip": {3: "width"}, "likelihoods": {1: "steps"}}
    elif isinstance(network, Head):
        sample, channels = torch.ones(5, FEATURE_COUNT), {"kinds": KINDS}
        axes = {"features": {0: "query_and_cells"}, "same": {0: "cells"}}
    else:
        sample = torch.ones(1, 3, 4 * SIZE_MULTIPLE, 4 * SIZE_MULTIPLE)
        channels = {"maps": MAPS, "attributes": ATTRIBUTE_WIDTHS, "marker_shapes": MARKER_SHAPES}
        cells = {0: "images", 2: "rows", 3: "columns"}
        axes = {"image": {0: "images", 2: "height", 3: "width"}}
        axes |= dict.fromkeys(("maps", "attributes", "layers", "features"), cells)
    torch.onnx.export(
        plain,
        sample,
        exported,
        input_names=list(axes)[:1],
        output_names=list(axes)[1:],
        dynamic_axes=axes,
        opset_version=13,
        # These keep batch normalisation apart from the kernels, as training needs. The runtime fuses them on loading.
        training=torch.onnx.TrainingMode.PRESERVE,
        do_constant_folding=False,
        dynamo=False,
    )
    model = onnx.load_from_string(exported.getvalue())
    if isinstance(network, Trunk):
        _halve_kernels(model.graph)
    onnx.helper.set_model_props(model, {name: json.dumps(value) for name, value in channels.items()})
    onnx.checker.check_model(model)
    onnx.save(model, str(path))


def _halve_kernels(graph: onnx.GraphProto) -> None:
    """Kernels of 16 bits halve the download. The runtime widens them once, on loading."""
    for kernel in (each for each in graph.initializer if len(each.dims) == KERNEL_RANK):
        name = kernel.name
        kernel.CopyFrom(numpy_helper.from_array(numpy_helper.to_array(kernel).astype("float16"), name + HALVED))
        graph.node.insert(0, onnx.helper.make_node("Cast", [name + HALVED], [name], to=onnx.TensorProto.FLOAT))


def tensors_in(path: Path) -> dict[str, Tensor]:
    stored = onnx.load(str(path)).graph.initializer
    return {each.name.removesuffix(HALVED): torch.tensor(numpy_helper.to_array(each)) for each in stored}


def read_onnx(path: Path, network: Network) -> None:
    counters = {name: value for name, value in network.state_dict().items() if name.endswith("num_batches_tracked")}
    network.load_state_dict(counters | tensors_in(path))
