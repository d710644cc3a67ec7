// A pixel that has been discarded leaves its neighbours without derivatives. So the block that
// paints a surface only marks the holes in it, and the last block discards them.

#ifdef CUTOUT
// A texture's alpha under which there is a hole.
const float CUTOUT_ALPHA = 0.4;

bool isCutOut = false;
#endif

#ifdef SEE_THROUGH
// How much of what lies behind it a pixel hides.
float opacityHere = 1.0;
#endif
