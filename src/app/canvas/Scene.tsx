import { memo } from 'react';
import { Layer, Shape } from 'react-konva/lib/ReactKonvaCore';
import type { Picture } from '../picture/picture.ts';
import type { View } from '../ui/view.ts';
import { drawImage } from './draw/image.ts';
import { paintLayers, type SceneState } from './layers.ts';

/** A layer of its own, so that an edit does not redraw the image. */
const ImageLayer = memo(function ImageLayer(props: { view: View; image: Picture; width: number; height: number }) {
  return (
    <Layer listening={false}>
      <Shape sceneFunc={(pen) => drawImage(pen, props.view, props.image, props)} />
    </Layer>
  );
});

/** The image and all that lies over it, for the main canvas and the magnifier alike. */
export const Scene = memo(function Scene(scene: SceneState) {
  const { image, figure } = scene.session;
  return (
    <>
      <ImageLayer view={scene.view} image={image} width={figure.width} height={figure.height} />
      <Layer listening={false}>
        <Shape sceneFunc={(pen) => paintLayers(pen, scene)} />
      </Layer>
    </>
  );
});
