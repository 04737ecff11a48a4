import {
  type Bearings,
  eyeOf,
  GROUND_COLOUR,
  lightFor,
  type SpacePoint,
  type Terrain,
  terrainFaces,
  type Viewport,
} from '@berm/drawing';
import {
  AmbientLight,
  BufferGeometry,
  Color,
  DirectionalLight,
  DoubleSide,
  Float32BufferAttribute,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  OrthographicCamera,
  Scene,
  WebGLRenderer,
} from 'three';

const MASS_COLOUR = '#b9694f';
const RIM_COLOUR = '#7d1a15';

/** A terrain drawn by three.js, in the same parallel view as the lines that are laid over it. East, north and up are its x, y and z. */
export class TerrainScene {
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Scene();
  readonly #camera = new OrthographicCamera();
  readonly #light = new DirectionalLight('white', 1.9);
  readonly #ground = new Mesh(undefined, surface({ color: GROUND_COLOUR }));
  readonly #base = new Mesh(undefined, surface({ vertexColors: true }));
  readonly #top = new Mesh(undefined, surface({ color: MASS_COLOUR, transparent: true, opacity: 0.8 }));
  readonly #rim = new LineSegments(undefined, new LineBasicMaterial({ color: RIM_COLOUR }));
  #terrain: Terrain | undefined;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.#renderer = new WebGLRenderer({ canvas, context, alpha: true });
    this.#scene.add(new AmbientLight('white', 1.2), this.#light, ...this.#parts);
  }

  get #parts(): readonly (
    Mesh<BufferGeometry, MeshLambertMaterial> | LineSegments<BufferGeometry, LineBasicMaterial>
  )[] {
    return [this.#ground, this.#base, this.#top, this.#rim];
  }

  draw(terrain: Terrain, bearings: Bearings, view: Viewport, showsMass: boolean): void {
    if (terrain !== this.#terrain) this.#build(terrain);
    const { towardsEye, up } = eyeOf(bearings);
    const away = 10 * Math.hypot(...terrain.first);
    const camera = Object.assign(this.#camera, view.box, { near: 0, far: 2 * away });
    camera.position.set(...towardsEye).multiplyScalar(away);
    camera.up.set(...up);
    camera.lookAt(0, 0, 0);
    camera.updateProjectionMatrix();
    this.#light.position.set(...lightFor(bearings));
    this.#top.visible = showsMass;
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#renderer.setSize(view.width, view.height);
    this.#renderer.render(this.#scene, camera);
  }

  /** A browser allows only a few contexts at once, so this one is given up and not left to be collected. */
  dispose(): void {
    for (const { geometry, material } of this.#parts) {
      geometry.dispose();
      material.dispose();
    }
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #build(terrain: Terrain): void {
    const { ground, slide, rim } = terrainFaces(terrain);
    for (const { geometry } of this.#parts) geometry.dispose();
    this.#terrain = terrain;
    this.#ground.geometry = geometryOf(ground.flatMap(fan));
    this.#top.geometry = geometryOf(slide.flatMap(({ top }) => fan(top)));
    this.#base.geometry = geometryOf(slide.flatMap(({ base }) => fan(base)));
    this.#rim.geometry = geometryOf(rim.flat());
    const colours = slide.flatMap(({ base, colour }) => {
      const { r, g, b } = new Color(colour);
      return fan(base).flatMap(() => [r, g, b]);
    });
    this.#base.geometry.setAttribute('color', new Float32BufferAttribute(colours, 3));
  }
}

/** Faces are pushed back a little, so that the rim is drawn over them. */
function surface(look: ConstructorParameters<typeof MeshLambertMaterial>[0]): MeshLambertMaterial {
  return new MeshLambertMaterial({
    ...look,
    side: DoubleSide,
    flatShading: true,
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  });
}

/** The triangles of a convex face, corner by corner. */
function fan(corners: readonly SpacePoint[]): SpacePoint[] {
  return corners.slice(2).flatMap((corner, place) => [corners[0]!, corners[place + 1]!, corner]);
}

function geometryOf(corners: readonly SpacePoint[]): BufferGeometry {
  return new BufferGeometry().setAttribute('position', new Float32BufferAttribute(corners.flat(), 3));
}
