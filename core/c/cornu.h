/**
 * @file  cornu.h
 * @brief Cornu for C and C++: VLF predictions and flare alerts, in integers.
 *
 * The library is translated from Cornu's Java core, and gives the same bits.
 * Compile cornu.c, or link libcornu.a. It needs only memset, memcpy, memmove and the compiler's own helpers.
 *
 * Call cornu_start(), then create your objects. Only these set-up calls take memory, and they must
 * not interrupt each other. Every other call does a bounded amount of work.
 * A path can be shared. A screen, a patch or a receiver belongs to one thread or interrupt at a time.
 *
 * A phase advance is positive. Times are milliseconds since 1970, UTC.
 */
#ifndef CORNU_H
#define CORNU_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What a call returns. A call that fails changes nothing, unless it says so. */
typedef int32_t cornu_status;

enum {
  CORNU_OK = 0,
  CORNU_EMPTY = 1,                   /**< No notice is waiting. This is no failure. */
  CORNU_NOT_STARTED = -1,            /**< cornu_start() has not succeeded. */
  CORNU_BAD_ARGUMENT = -2,           /**< A null pointer, a wrong handle, or a number out of range. */
  CORNU_NO_MEMORY = -3,              /**< The memory given to cornu_start() is used up. */
  CORNU_BAD_PATH_TABLE = -4,         /**< It is missing, cut short, damaged, or of another path. */
  CORNU_TABLES_CORRUPT = -5,         /**< The function tables in memory fail their checksum. */
  CORNU_ARITHMETIC_WRONG = -6,       /**< A known answer came out wrong. */
  CORNU_STATE_NO_ROOM = -7,          /**< The buffer is shorter than cornu_state_bytes(). */
  CORNU_STATE_CORRUPT = -8,          /**< The bytes are not one whole saved state. */
  CORNU_STATE_UNKNOWN_VERSION = -9,  /**< A later release saved the state. */
  CORNU_STATE_OTHER_PATH = -10,      /**< The state was saved with other signals. */
  CORNU_BAD_RAY_TABLE = -11          /**< It is missing, cut short, damaged, or of another path. */
};

/** Stands for a figure that is not known. */
#define CORNU_NO_VALUE INT32_MIN

/* ---- Start-up ---- */

/**
 * @brief Takes the memory that all objects will live in, unpacks the tables into it, and tests them.
 *
 * It ends the life of all earlier handles, even if it fails. docs/embedding.md lists the sizes.
 * @param[in] memory  with any alignment and content; it now belongs to the library
 */
cornu_status cornu_start(void *memory, size_t bytes);

/** @brief The bytes of that memory taken so far. With the same alignment, so many are enough. */
size_t cornu_memory_used(void);

/** @brief Checks the tables in memory, and a few known answers. Call it whenever you like. */
cornu_status cornu_self_test(void);

/**
 * @brief Drives every part of the core on seeded inputs, to prove a compiler and a processor.
 *
 * This is a set-up call for a test build. It borrows up to 640 KB of the memory, and needs 8 KB of stack.
 * @param[out] digest  must equal the one in docs/embedding.md
 */
cornu_status cornu_digest(uint32_t *digest);

/* ---- Paths ---- */

/** A transmitter, a receiver and a frequency. */
typedef struct cornu_path cornu_path;

typedef struct {
  int32_t tx_latitude_microdegrees;  /**< North is positive. */
  int32_t tx_longitude_microdegrees; /**< East is positive. */
  int32_t rx_latitude_microdegrees;
  int32_t rx_longitude_microdegrees;
  int32_t length_metres;             /**< 0; or 100 km to the antipode, with all positions 0. */
  int32_t frequency_hertz;           /**< 3,000 to 60,000. */
  const void *table;                 /**< From `cornu tables path`, or NULL. It is copied. */
  size_t table_bytes;
} cornu_path_config;

cornu_status cornu_path_create(const cornu_path_config *config, cornu_path **path);

/** @brief Makes the path that a table from `cornu tables path` names, with a copy of that table. */
cornu_status cornu_path_from_table(const void *table, size_t bytes, cornu_path **path);

/** @brief Makes the path that a table from `cornu tables rays` names. It has no path table. */
cornu_status cornu_path_from_rays(const void *table, size_t bytes, cornu_path **path);

/** A position, as measured from a path. */
typedef struct {
  int32_t along_metres;  /**< From the transmitter. */
  int32_t offset_metres; /**< Off the path. */
  int32_t validity;      /**< CORNU_VALID, or CORNU_OUTSIDE_PATH if it is not between the ends. */
} cornu_place;

/** @brief Measures a position along and off a path that has positions. */
cornu_status cornu_locate(const cornu_path *path, int32_t latitude_microdegrees,
                          int32_t longitude_microdegrees, cornu_place *place);

enum {
  CORNU_DAY = 0,        /**< The sun is at least 4 degrees up on the whole path. */
  CORNU_TWILIGHT = 1,
  CORNU_NIGHT = 2,      /**< It is at least 12 degrees down on the whole path. */
  CORNU_SUN_UNKNOWN = 3 /**< The path has no positions. */
};

/** @brief How the sun lights a path, as one of the codes above. */
cornu_status cornu_sunlight(const cornu_path *path, int64_t time_millis, int32_t *light);

/* ---- Predictions ---- */

/** How far a prediction can be trusted. docs/model.md explains each. */
enum {
  CORNU_VALID = 0,
  CORNU_OUTSIDE_PATH = 1,
  CORNU_NEAR_END = 2,
  CORNU_NEAR_ANTIPODE = 3,
  CORNU_WIDE_ANGLE = 4,
  CORNU_DEEP_NULL = 5,
  CORNU_OVER_ICE = 8,
  CORNU_UNCHECKED = 9
};

/** A change in the received signal. */
typedef struct {
  int32_t amplitude_microdecibels;
  int32_t phase_microdegrees;
  int32_t validity;
} cornu_perturbation;

/** The wavefront at one distance from the transmitter, prepared for strips and patches. */
typedef struct cornu_screen cornu_screen;

cornu_status cornu_screen_create(const cornu_path *path, int32_t along_metres, cornu_screen **screen);

/** @brief Prepares a screen for another distance. It takes no memory. */
cornu_status cornu_screen_move(cornu_screen *screen, int32_t along_metres);

/**
 * @brief The effect of a strip of disturbed ionosphere that lies along the path.
 * @param[in] offset_metres           of its centre from the path; less than 2^26 in size
 * @param[in] width_metres            0 to 2^26 - 1
 * @param[in] ray_phase_microdegrees  the advance of a ray that passes through it
 * @param[in] loss_microdecibels      the attenuation of that ray; not negative
 */
cornu_status cornu_predict_strip(cornu_screen *screen, int32_t offset_metres, int32_t width_metres,
                                 int32_t ray_phase_microdegrees, int32_t loss_microdecibels,
                                 cornu_perturbation *result);

/**
 * @brief The effect of a flare by day, on a path that has a table. The phase keeps its whole turns.
 * @param[in] hprime_metres    the ionosphere's height h': 56,000 to 78,000
 * @param[in] beta_millionths  its sharpness per km: 250,000 to 650,000
 */
cornu_status cornu_predict_flare(const cornu_path *path, int32_t hprime_metres,
                                 int32_t beta_millionths, cornu_perturbation *result);

/* ---- Patches ---- */

/** A round or oval depression of the ionosphere. Set it, as often as you like, before you predict. */
typedef struct cornu_patch cornu_patch;

enum { CORNU_COSINE = 0, CORNU_GAUSSIAN = 1 };

/** The radius across the path of a patch that has no end to either side. */
#define CORNU_RIDGE INT32_MAX

/** @brief Makes the paper's patch, in one of the two shapes above. */
cornu_status cornu_patch_create(const cornu_path *path, int32_t shape, cornu_patch **patch);

/**
 * @brief Sets the paper's patch by its depth. If that fails, the patch is no longer set.
 *
 * The paper's formula gives a phase only, and can be wrong by a factor of five.
 * @param[in] radius_metres       1 to 5,000 km
 * @param[in] height_metres       of the quiet ionosphere: 40 to 120 km
 * @param[in] depth_metres        at the centre, negative for a rise; at most half the height
 * @param[in] loss_microdecibels  of the central ray: 0 to 200 dB
 */
cornu_status cornu_patch_set(cornu_patch *patch, int32_t radius_metres, int32_t height_metres,
                             int32_t depth_metres, int32_t loss_microdecibels);

/** @brief The same by the advance of its central ray, within 1,440 degrees. */
cornu_status cornu_patch_set_ray_phase(cornu_patch *patch, int32_t radius_metres,
                                       int32_t ray_phase_microdegrees, int32_t loss_microdecibels);

/**
 * @brief Makes a Gaussian patch from a table of `cornu tables rays`, by night or by day.
 * @param[in] table  is read where it lies, so it must stay there unchanged
 */
cornu_status cornu_patch_from_rays(const cornu_path *path, const void *table, size_t bytes,
                                   cornu_patch **patch);

/**
 * @brief Sets a patch from a ray table. If that fails, the patch is no longer set.
 * @param[in] depth_metres          at the centre, negative for a rise; within the table's range
 * @param[in] radius_across_metres  1 to 50,000 km, or CORNU_RIDGE
 */
cornu_status cornu_patch_set_depth(cornu_patch *patch, int32_t depth_metres,
                                   int32_t radius_across_metres);

/**
 * @brief The advance of a patch's central ray, which cornu_predict_strip() can take too.
 *
 * From a ray table, it is that of the last prediction. It is 0 while the patch is not set.
 */
cornu_status cornu_patch_ray_phase(const cornu_patch *patch, int32_t *microdegrees);

/** @brief The effect of a patch that is centred on a screen of its path, so far off that path. */
cornu_status cornu_predict_patch(cornu_screen *screen, cornu_patch *patch, int32_t offset_metres,
                                 cornu_perturbation *result);

/**
 * @brief The least depth at which a patch from a ray table, on the path, gives an echo of this size.
 *
 * It takes at most 19 predictions, and changes the patch's setting even if it fails.
 * @param[out] depth_metres  CORNU_NO_VALUE if no depth in the table gives so much
 */
cornu_status cornu_least_depth(cornu_screen *screen, cornu_patch *patch, int32_t radius_across_metres,
                               int32_t echo_millionths, int32_t *depth_metres);

/* ---- Monitoring ---- */

/** Watches 1 to 32 signals. They are numbered from 0, in the order of their configs. */
typedef struct cornu_receiver cornu_receiver;

typedef struct {
  const cornu_path *path;          /**< Or NULL. To size a flare it needs positions and a table. */
  int32_t phase_ambiguity_degrees; /**< What the phase may slip by: 90, 180 or 360. */
  int32_t sensitivity_percent;     /**< 100 for the defaults; 10 to 1,000. */
} cornu_signal_config;

enum {
  CORNU_EVENT_FAST = 0,  /**< A step within seconds, as after lightning. */
  CORNU_EVENT_SLOW = 1,  /**< A rise over minutes, as in a flare. */
  CORNU_EVENT_OUTAGE = 2 /**< The signal or its samples are missing. */
};

/** Something in one signal. It is told when it is flagged, and again when it has ended. */
typedef struct {
  int64_t start_millis;
  int64_t flagged_millis;
  int64_t peak_millis;
  int64_t end_millis;              /**< Until it has ended, when it was flagged. */
  int32_t kind;
  int32_t has_ended;
  int32_t amplitude_microdecibels; /**< The peak change, or CORNU_NO_VALUE. */
  int32_t phase_microdegrees;      /**< Likewise. */
} cornu_event;

/** The wave that an event has added to its signal. Both are CORNU_NO_VALUE without a phase. */
typedef struct {
  int32_t millionths;   /**< Its size, against the direct wave's. */
  int32_t microdegrees; /**< Its angle. */
} cornu_echo;

cornu_status cornu_event_echo(const cornu_event *event, cornu_echo *echo);

/** An alert's range has no upper end from this flux on: the signals have stopped responding. */
#define CORNU_OPEN_FLUX_NANOWATTS 3981000

enum {
  CORNU_SIZED = 0,
  CORNU_UNSIZED_NOT_SEEN = 1, /**< The signals with a table were dark, silent or warming up. */
  CORNU_UNSIZED_NO_SUN = 2,   /**< That takes a path with positions, and a clock that is set. */
  CORNU_UNSIZED_NO_TABLE = 3
};

/** One flare, from all signals. It is told when it is raised, has grown, and has ended. */
typedef struct {
  int64_t start_millis;        /**< The same in each notice of one flare. */
  int64_t flagged_millis;
  int64_t peak_millis;
  int64_t end_millis;          /**< Until it has ended, when it was flagged. */
  uint32_t signals;            /**< Bit n is set if signal n showed it. */
  int32_t has_ended;
  int32_t sizing;              /**< Unless it is CORNU_SIZED, the fluxes are CORNU_NO_VALUE. */
  int32_t flux_nanowatts;      /**< X-rays per square metre: 1,000 is class C1, 10,000 is M1. */
  int32_t low_flux_nanowatts;  /**< The estimate's 10th percentile. */
  int32_t high_flux_nanowatts; /**< Its 90th. */
} cornu_alert;

cornu_status cornu_receiver_create(const cornu_signal_config *signals, int32_t count,
                                   cornu_receiver **receiver);

/** @brief A set-up call that corrects one signal's sizes by the figures of `cornu calibrate`. */
cornu_status cornu_calibrate(cornu_receiver *receiver, int32_t signal, int32_t factor_percent,
                             int32_t slope_percent, int32_t scatter_percent);

/**
 * @brief Takes one sample of one signal, every 20 ms to 60 s. Poll its events afterwards.
 *
 * I and Q may have any scale. The phase advances from I towards Q. Two zeros are a missing sample.
 */
cornu_status cornu_sample_iq(cornu_receiver *receiver, int32_t signal, int64_t time_millis,
                             int32_t i, int32_t q);

/**
 * @brief The same in decibels and degrees. Either may be CORNU_NO_VALUE.
 * @param[in] expected  a perturbation that is taken off the sample, or NULL
 */
cornu_status cornu_sample(cornu_receiver *receiver, int32_t signal, int64_t time_millis,
                          int32_t amplitude_microdecibels, int32_t phase_microdegrees,
                          const cornu_perturbation *expected);

/** @brief The same with a linear amplitude, on any scale and of either sign. Zero is missing. */
cornu_status cornu_sample_linear(cornu_receiver *receiver, int32_t signal, int64_t time_millis,
                                 int32_t amplitude, int32_t phase_microdegrees,
                                 const cornu_perturbation *expected);

enum { CORNU_WARMING_UP = 0, CORNU_QUIET = 1, CORNU_DISTURBED = 2, CORNU_NO_SIGNAL = 3 };

typedef struct {
  int32_t state;            /**< One of the codes above. */
  int32_t has_usable_phase; /**< 0 if it is missing, noise or constant, or follows an oscillator. */
} cornu_signal_state;

cornu_status cornu_get_signal_state(const cornu_receiver *receiver, int32_t signal,
                                    cornu_signal_state *state);

/** @brief Looks for a flare. Call it when each signal has had its sample, then poll the alerts. */
cornu_status cornu_update(cornu_receiver *receiver, int64_t time_millis);

/** @brief Takes a signal's oldest notice, or returns CORNU_EMPTY. Four can wait. */
cornu_status cornu_poll_event(cornu_receiver *receiver, int32_t signal, cornu_event *event);

/** @brief Takes the receiver's oldest notice, or returns CORNU_EMPTY. */
cornu_status cornu_poll_alert(cornu_receiver *receiver, cornu_alert *alert);

/* ---- Across a reset ---- */

/** @brief The length of a receiver's saved state; 0 for a wrong handle. */
size_t cornu_state_bytes(const cornu_receiver *receiver);

/** @brief Writes all that a receiver has learned. Java's Receiver reads and writes the same bytes. */
cornu_status cornu_save(cornu_receiver *receiver, void *state, size_t bytes);

/** @brief Continues from a state that was saved with the same signals, in the same order. */
cornu_status cornu_restore(cornu_receiver *receiver, const void *state, size_t bytes);

#ifdef __cplusplus
}
#endif

#endif
