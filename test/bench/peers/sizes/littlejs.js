import { drawRect, engineInit, RED, setCameraScale, setCanvasFixedSize, vec2 } from 'littlejsengine';

setCanvasFixedSize(vec2(320, 200));
setCameraScale(1);
engineInit(undefined, undefined, undefined, () => drawRect(vec2(), vec2(160, 100), RED));
