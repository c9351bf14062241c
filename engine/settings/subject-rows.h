// SPDX-License-Identifier: GPL-3.0-or-later
// The part of the photo that every copy shows. Asks for HAS_SUBJECT.
// clang-format off
    ROW("subject", SHARED(base.framing.subject_source), "manual", N_("Subject"),
        N_("Automatic finds a cut-out, else the main face, else what stands out"),
        CHOICES(PHOTORBIT_SOURCES), OF_PHOTO, .visible = HAS_SUBJECT),
    ROW("subject-x", SHARED(base.framing.subject.x), "0.5", N_("Subject X"),
        N_("The subject's centre, as a share of the photo's width from the left"),
        SHARE, OF_PHOTO, .visible = HAS_SUBJECT " & subject {manual}"),
    ROW("subject-y", SHARED(base.framing.subject.y), "0.5", N_("Subject Y"),
        N_("The subject's centre, as a share of the photo's height from the top"),
        SHARE, OF_PHOTO, .visible = HAS_SUBJECT " & subject {manual}"),
    ROW("subject-size", SHARED(base.framing.subject.size), "1", N_("Subject size"),
        N_("The subject's diameter, as a share of the photo's shorter side"),
        REAL(1e-6, 1000), LOG_SLIDER(0.02, 2), OF_PHOTO,
        .visible = HAS_SUBJECT " & subject {manual}"),
