define_constants;
chgtab = [
1 0 CT_TBRCH 1 BR_STATUS CT_REP 0;
2 0 CT_TAREALOAD 1 CT_LOAD_ALL_P CT_REL 1.5;
];
