/* Paths, places on them, and their sunlight. */

struct cornu_path {
  uint32_t mark;
  void *path;
  void *table;
};

cornu_status cornu_path_create(const cornu_path_config *config, cornu_path **path) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (config == NULL || path == NULL || (config->table == NULL && config->table_bytes != 0) ||
      (config->length_metres != 0 &&
       (config->tx_latitude_microdegrees | config->tx_longitude_microdegrees |
        config->rx_latitude_microdegrees | config->rx_longitude_microdegrees) != 0)) {
    return CORNU_BAD_ARGUMENT;
  }
  cornu_path *made;
  begin_set_up();
  TRY(made = take(sizeof *made));
  TRY(made->path = config->length_metres != 0
                       ? Path_ofLength(config->length_metres, config->frequency_hertz)
                       : Path_between(config->tx_latitude_microdegrees,
                                      config->tx_longitude_microdegrees,
                                      config->rx_latitude_microdegrees,
                                      config->rx_longitude_microdegrees, config->frequency_hertz));
  if (config->table != NULL) {
    TeaVM_Array bytes = byte_array(config->table, config->table_bytes);
    TRY(made->table = NEW(icp_PathTable_Cls));
    TRY(PathTable_init_3(made->table, made->path, &bytes, 0); blame(CORNU_BAD_PATH_TABLE));
  }
  made->mark = PATH_MARK;
  *path = made;
  return CORNU_OK;
}

cornu_status cornu_path_from_table(const void *table, size_t bytes, cornu_path **path) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (table == NULL || path == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  TeaVM_Array array = byte_array(table, bytes);
  cornu_path *made;
  begin_set_up();
  TRY(made = take(sizeof *made));
  TRY(made->table = NEW(icp_PathTable_Cls));
  TRY(PathTable_init_2(made->table, &array, 0); blame(CORNU_BAD_PATH_TABLE));
  made->path = PathTable_path(made->table);
  made->mark = PATH_MARK;
  *path = made;
  return CORNU_OK;
}

cornu_status cornu_path_from_rays(const void *table, size_t bytes, cornu_path **path) {
  if (!is_started()) {
    return CORNU_NOT_STARTED;
  }
  if (table == NULL || path == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  TeaVM_Array array = byte_array(table, bytes);
  cls_icp_RayTable rays = {0};
  cornu_path *made;
  begin_set_up();
  TRY(made = take(sizeof *made));
  TRY(RayTable_init_2(&rays, &array, 0); blame(CORNU_BAD_RAY_TABLE));
  made->path = RayTable_path(&rays);
  made->mark = PATH_MARK;
  *path = made;
  return CORNU_OK;
}

cornu_status cornu_locate(const cornu_path *path, int32_t latitude_microdegrees,
                          int32_t longitude_microdegrees, cornu_place *place) {
  if (!is_handle(path, PATH_MARK) || place == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  cls_icp_Place found = {0};
  Place_init(&found);
  int32_t validity = Path_locate(path->path, latitude_microdegrees, longitude_microdegrees, &found);
  if (validity == Validity_OUT_OF_RANGE) {
    return CORNU_BAD_ARGUMENT;
  }
  *place = (cornu_place) {Place_alongMetres(&found), Place_offsetMetres(&found), validity};
  return CORNU_OK;
}

cornu_status cornu_sunlight(const cornu_path *path, int64_t time_millis, int32_t *light) {
  if (!is_handle(path, PATH_MARK) || light == NULL) {
    return CORNU_BAD_ARGUMENT;
  }
  cls_icp_Sunlight sun = {0};
  Sunlight_init(&sun, path->path);
  *light = Sunlight_at(&sun, time_millis);
  return CORNU_OK;
}
