# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# How each of Debian's source packages becomes a static library. A recipe runs in its source, and
# is named after its package. libraries.sh sets $prefix, $host and the compiler's variables.

with_cmake() {
    cmake -B cross -G Ninja -DCMAKE_TOOLCHAIN_FILE="${prefix:?}/toolchain.cmake" \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR:PATH=lib -DCMAKE_BUILD_TYPE=Release \
        -DBUILD_SHARED_LIBS=OFF -DCMAKE_POSITION_INDEPENDENT_CODE=ON "$@"
    ninja -C cross install
}

with_meson() {
    env -u CC -u CFLAGS -u CPPFLAGS -u LDFLAGS -u PKG_CONFIG_LIBDIR meson setup cross \
        --cross-file "$prefix/cross.ini" --prefix "$prefix" --libdir lib --wrap-mode nodownload \
        --default-library static --buildtype plain -Doptimization=2 "$@"
    meson install -C cross
}

with_configure() {
    ./configure --host="${host:?}" --prefix="$prefix" --disable-shared --enable-static --with-pic \
        --disable-dependency-tracking "$@"
}

# plainly NAME SOURCE...: for a library whose own build cannot cross.
plainly() {
    local flags
    read -ra flags <<<"$CFLAGS"
    "$CC" "${flags[@]}" -c "${@:2}"
    "$AR" rcs "$prefix/lib/lib$1.a" ./*.o
}

# describe NAME VERSION: the file for pkg-config of such a library.
describe() {
    printf '%s\n' "Name: $1" "Description: $1" "Version: $2" "Libs: -L$prefix/lib -l${3:-$1}" \
        "Cflags: -I$prefix/include" >"$prefix/lib/pkgconfig/$1.pc"
}

recipe_zlib() {
    plainly z -DHAVE_UNISTD_H ./*.c
    cp zlib.h zconf.h "$prefix/include"
    describe zlib "$(sed -n 's/^#define ZLIB_VERSION "\(.*\)"/\1/p' zlib.h)" z
}

recipe_pcre2() {
    with_cmake -DPCRE2_BUILD_PCRE2GREP=OFF -DPCRE2_BUILD_TESTS=OFF -DPCRE2_STATIC_PIC=ON
}

recipe_libffi() {
    with_configure --disable-docs --disable-multi-os-directory
    make -j"$(nproc)" install
}

recipe_gettext() {
    cd gettext-runtime || return
    # Debian's patches would make it write its build files anew.
    find . -exec touch -r configure {} +
    with_configure --disable-java --disable-csharp --disable-libasprintf --disable-c++ \
        --enable-threads=windows
    make -j"$(nproc)" -C intl install
}

recipe_glib2.0() {
    with_meson -Dtests=false -Dnls=disabled -Dlibelf=disabled -Dlibmount=disabled \
        -Dselinux=disabled -Dxattr=false -Dglib_debug=disabled
}

recipe_libpng1.6() {
    with_cmake -DPNG_SHARED=OFF -DPNG_TESTS=OFF -DPNG_EXECUTABLES=OFF
}

recipe_libjpeg-turbo() {
    with_cmake -DENABLE_SHARED=OFF -DWITH_TURBOJPEG=OFF -DREQUIRE_SIMD=ON
}

recipe_lcms2() {
    plainly lcms2 -Iinclude src/*.c
    cp include/*.h "$prefix/include"
    describe lcms2 "$(sed -n "s/^PACKAGE_VERSION='\(.*\)'/\1/p" configure)"
}

recipe_tiff() {
    with_cmake -Dtiff-{tools,tests,contrib,docs}=OFF -Dcxx=OFF -Dwebp=OFF
}

recipe_libwebp() {
    with_cmake -DWEBP_BUILD_{ANIM_UTILS,CWEBP,DWEBP,GIF2WEBP,IMG2WEBP,VWEBP,WEBPINFO,WEBPMUX,EXTRAS}=OFF
}

recipe_giflib() {
    plainly gif {d,e}gif_lib.c gifalloc.c gif_{err,hash}.c openbsd-reallocarray.c
    cp gif_lib.h "$prefix/include"
}

recipe_libimagequant() {
    plainly imagequant -DNDEBUG pam.c mediancut.c blur.c mempool.c kmeans.c nearest.c libimagequant.c
    cp libimagequant.h "$prefix/include"
    describe imagequant "$(sed -n 's/^#define LIQ_VERSION_STRING "\(.*\)"/\1/p' libimagequant.h)"
}

recipe_libde265() {
    with_cmake -DENABLE_SDL=OFF -DENABLE_DECODER=OFF # the program of that name
}

# GCC does not align Windows's stack for AVX.
recipe_aom() {
    with_cmake -DENABLE_{DOCS,EXAMPLES,TESTS,TESTDATA,TOOLS,AVX,AVX2}=OFF -DENABLE_NASM=ON \
        -DCONFIG_{LIBYUV,WEBM_IO}=0 -DCMAKE_C_FLAGS_RELEASE='-O2 -DNDEBUG'
}

recipe_libheif() {
    with_cmake -DENABLE_PLUGIN_LOADING=OFF -DWITH_{EXAMPLES,X265,DAV1D,SvtEnc,RAV1E}=OFF \
        -DCMAKE_CXX_FLAGS_RELEASE='-O2 -DNDEBUG'
    sed -i 's/^Libs.private:.*/& -lpthread/' "$prefix/lib/pkgconfig/libheif.pc"
}
