// SPDX-License-Identifier: GPL-3.0-or-later
// The framing. Asks for FIRST_CENTER_X, FIRST_ZOOM, ZOOMS, FIRST_ROTATION and MAY_TURN.
// clang-format off
    ROW("center-x", SHARED(view.center_x), FIRST_CENTER_X, N_("Centre X"),
        N_("Moves the view to the right"),
        POSITION),
    ROW("center-y", SHARED(view.center_y), "0", N_("Centre Y"),
        N_("Moves the view up"),
        POSITION),
    ROW("zoom", SHARED(view.zoom), FIRST_ZOOM, N_("Zoom"),
        N_("Magnifies the view; at 1 the picture's shorter side spans -1 to 1"),
        ZOOMS),
    ROW("rotation", SHARED(view.rotation), FIRST_ROTATION, N_("Rotation"),
        N_("Turns the picture counter-clockwise"),
        ANGLE),
    ROW("origin", SHARED(view.origin), "0", N_("Origin"),
        N_("A position added to the centre and saved with all its digits, for deep zooms, such as "
           "-0.7436438870371587+0.131825904205312i"),
        .kind = PHOTORBIT_KIND_COMPLEX, .range = {-1e6, 1e6}),
    ROW("fit", SHARED(base.framing.fit), "short-side", N_("Narrow pictures"),
        N_("What a picture narrower than 3:2 shows: the middle of the view, all of it, or all of it "
           "along its longer side"),
        CHOICES(PHOTORBIT_FITS), OF_PHOTO),
#ifdef MAY_TURN
    ROW("upright", SHARED(base.framing.is_upright), "false", N_("Keep upright"),
        N_("The picture has an up, as a tree has, so it is not turned to suit a tall photo"),
        SWITCH, .visible = MAY_TURN),
#endif
