typedef struct {
  float per_sigma, wide_angle_metres; /* Prepared, as a screen is. */
  float decibels, degrees;            /* The result. */
} float_screen;

/* Returns the validity. The phase lies within 360 degrees, and the loss from 0 to 256 dB. */
int float_strip(float_screen *screen, float offset_metres, float half_width_metres,
                float ray_degrees, float loss_decibels);

enum { FLOAT_PAIRS = 32, FLOAT_DEPTHS = 8 };

/* Prepared: what depends on neither the patch nor its place. */
typedef struct {
  float places_per_metre;
  float changes[64][FLOAT_DEPTHS + 2][2]; /* T - 1 at each place and whole km. */
  float depth_shares[FLOAT_PAIRS];
} float_rays;

/* Takes the bytes of a ray table with the default depths. */
void float_prepare(float_rays *rays, const void *table);

int float_patch(float_screen *screen, const float_rays *rays, float along_metres, float depth_km,
                float radius_metres, float offset_metres);
