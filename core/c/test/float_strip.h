typedef struct {
  float per_sigma, wide_angle_metres; /* Prepared, as a screen is. */
  float decibels, degrees;            /* The result. */
} float_strip;

/* Returns the validity. The phase lies within 360 degrees, and the loss from 0 to 256 dB. */
int float_predict(float_strip *strip, float offset_metres, float half_width_metres,
                  float ray_degrees, float loss_decibels);
