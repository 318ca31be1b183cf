/* The paper's patch, and one from a ray table. */

struct cornu_patch {
  uint32_t mark;
  void *patch;
  void *path;
  TeaVM_Array rays; /* The caller's table, if it has one. */
};

static inline int is_papers(const cornu_patch *patch) {
  return is_handle(patch, PATCH_MARK) && patch->rays.elements == NULL;
}

static inline cornu_status setting_status(int32_t validity) {
  return validity == Validity_OK ? CORNU_OK : CORNU_BAD_ARGUMENT;
}

cornu_status cornu_patch_create(const cornu_path *path, int32_t shape, cornu_patch **patch) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (!is_handle(path, PATH_MARK) || (shape != CORNU_COSINE && shape != CORNU_GAUSSIAN) ||
      patch == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  cornu_patch *made;
  begin_set_up();
  TRY(require_package(PROPAGATION, initialise_propagation));
  TRY(made = take(sizeof *made));
  TRY(made->patch = shape == CORNU_COSINE ? Patch_cosine_0() : Patch_gaussian_0());
  made->path = path->path;
  made->mark = PATCH_MARK;
  *patch = made;
  return CORNU_OK;
}

cornu_status cornu_patch_from_rays(const cornu_path *path, const void *table, size_t bytes,
                                   cornu_patch **patch) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (!is_handle(path, PATH_MARK) || table == NULL || patch == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  cornu_patch *made;
  void *rays;
  begin_set_up();
  TRY(require_package(PROPAGATION, initialise_propagation));
  TRY(made = take(sizeof *made));
  made->rays = byte_array(table, bytes);
  TRY(rays = NEW(icp_RayTable_Cls));
  TRY(RayTable_init_3(rays, path->path, &made->rays, 0); blame(CORNU_BAD_RAY_TABLE));
  TRY(made->patch = Patch_fromRayTable(rays));
  made->mark = PATCH_MARK;
  *patch = made;
  return CORNU_OK;
}

cornu_status cornu_patch_set(cornu_patch *patch, int32_t radius_metres, int32_t height_metres,
                             int32_t depth_metres, int32_t loss_microdecibels) {
  if (!is_papers(patch)) {
    return CORNU_BAD_ARGUMENT;
  }
  return setting_status(Patch_setDepth_5(patch->patch, patch->path, radius_metres, height_metres,
                                         depth_metres, loss_microdecibels));
}

cornu_status cornu_patch_set_ray_phase(cornu_patch *patch, int32_t radius_metres,
                                       int32_t ray_phase_microdegrees, int32_t loss_microdecibels) {
  if (!is_papers(patch)) {
    return CORNU_BAD_ARGUMENT;
  }
  return setting_status(
      Patch_setRayPhase(patch->patch, radius_metres, ray_phase_microdegrees, loss_microdecibels));
}

cornu_status cornu_patch_set_depth(cornu_patch *patch, int32_t depth_metres,
                                   int32_t radius_across_metres) {
  if (!is_handle(patch, PATCH_MARK) || is_papers(patch)) {
    return CORNU_BAD_ARGUMENT;
  }
  return setting_status(Patch_setDepth_2(patch->patch, depth_metres, radius_across_metres));
}

cornu_status cornu_patch_ray_phase(const cornu_patch *patch, int32_t *microdegrees) {
  if (!is_handle(patch, PATCH_MARK) || microdegrees == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  *microdegrees = Patch_rayPhaseMicrodegrees(patch->patch);
  return CORNU_OK;
}

cornu_status cornu_predict_patch(cornu_screen *screen, cornu_patch *patch, int32_t offset_metres,
                                 cornu_perturbation *result) {
  if (!is_handle(screen, SCREEN_MARK) || !is_handle(patch, PATCH_MARK) || result == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  Screen_predictPatch(&screen->screen, patch->patch, offset_metres, &screen->result);
  return tell(&screen->result, result);
}

cornu_status cornu_least_depth(cornu_screen *screen, cornu_patch *patch, int32_t radius_across_metres,
                               int32_t echo_millionths, int32_t *depth_metres) {
  /* The core has one answer for "too deep" and for a wrong argument. A prediction tells them apart. */
  cornu_perturbation trial;
  if (depth_metres == NULL || echo_millionths < 0 ||
      cornu_patch_set_depth(patch, 0, radius_across_metres) != CORNU_OK ||
      cornu_predict_patch(screen, patch, 0, &trial) != CORNU_OK ||
      trial.validity == CORNU_OUTSIDE_PATH) {
    return CORNU_BAD_ARGUMENT;
  }
  int32_t depth =
      Patch_leastDepthMetres(patch->patch, &screen->screen, radius_across_metres, echo_millionths);
  *depth_metres = depth == Patch_NO_DEPTH ? CORNU_NO_VALUE : depth;
  return CORNU_OK;
}
