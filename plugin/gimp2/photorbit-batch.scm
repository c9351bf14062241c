; SPDX-License-Identifier: GPL-3.0-or-later
; Filtering files and folders from gimp-console. docs/gimp.md has the recipes.

(define (photorbit--load path)
  (let ((image (car (gimp-file-load RUN-NONINTERACTIVE path path))))
    (gimp-image-undo-disable image)
    image))

(define (photorbit--jpeg? path)
  (re-match "\\.[jJ][pP][eE]?[gG]$" path))

; Merging would give even a plain photo an alpha channel.
(define (photorbit--single-layer image)
  (let* ((layers (cadr (gimp-image-get-layers image)))
         (top (vector-ref layers 0)))
    (if (and (= (vector-length layers) 1)
             (= (car (gimp-item-is-group top)) FALSE)
             (= (car (gimp-layer-get-mask top)) -1))
        top
        (car (gimp-image-merge-visible-layers image CLIP-TO-IMAGE)))))

; Filters all that the image shows, saves it, and closes it.
(define (photorbit--filter-and-save image path settings)
  (if (= (car (gimp-image-base-type image)) INDEXED)
      (gimp-image-convert-rgb image))
  (gimp-selection-none image)
  (let ((layer (photorbit--single-layer image)))
    (plug-in-photorbit RUN-NONINTERACTIVE image layer settings)
    (gimp-image-resize image
                       (car (gimp-drawable-width layer))
                       (car (gimp-drawable-height layer))
                       (- (car (gimp-drawable-offsets layer)))
                       (- (cadr (gimp-drawable-offsets layer))))
    (gimp-file-save RUN-NONINTERACTIVE image
                    (if (photorbit--jpeg? path) (car (gimp-image-flatten image)) layer)
                    path path))
  (gimp-image-delete image))

(define (photorbit-file photo picture settings)
  (photorbit--filter-and-save (photorbit--load photo) picture settings))

(define (photorbit--file-names folder)
  (let ((stream (dir-open-stream folder)))
    (if (not stream)
        (error "Photorbit cannot read the folder" folder))
    (let next ((names '()))
      (let ((name (dir-read-entry stream)))
        (if (eof-object? name)
            (begin (dir-close-stream stream) names)
            (next (cons name names)))))))

; Never overwrites, so it cannot harm the photos, and takes up an interrupted run.
(define (photorbit-folder photos pictures settings)
  (let ((names (photorbit--file-names photos)))
    (if (not (or (file-exists? pictures) (dir-make pictures)))
        (error "Photorbit cannot make the folder" pictures))
    (for-each
     (lambda (name)
       (let ((photo (string-append photos DIR-SEPARATOR name))
             (picture (string-append pictures DIR-SEPARATOR name)))
         (cond ((eqv? (file-type photo) FILE-TYPE-DIR))
               ((file-exists? picture)
                (gimp-message (string-append "Kept, since it exists: " picture)))
               ((catch #f (photorbit--load photo))
                => (lambda (image) (photorbit--filter-and-save image picture settings)))
               (else
                (gimp-message (string-append "Skipped, since GIMP cannot open it: " photo))))))
     names)))
