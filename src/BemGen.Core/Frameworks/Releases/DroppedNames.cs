// Written by 'BemGen.RealApps dropped' from the packages' CSS. CONTRIBUTING.md says how.
namespace BemGen.Frameworks;

internal static class DroppedNames
{
    public const string FontAwesomeShims = """
fa-area-chart=fa-chart-area fa-arrows-alt=fa-expand-arrows-alt fa-arrows-h=fa-arrows-alt-h
fa-arrows-v=fa-arrows-alt-v fa-arrows=fa-arrows-alt
fa-asl-interpreting=fa-american-sign-language-interpreting fa-automobile=fa-car
fa-bank=fa-university fa-bathtub=fa-bath fa-battery-0=fa-battery-empty
fa-battery-1=fa-battery-quarter fa-battery-2=fa-battery-half fa-battery-3=fa-battery-three-quarters
fa-battery-4=fa-battery-full fa-battery=fa-battery-full fa-cab=fa-taxi fa-calendar=fa-calendar-alt
fa-chain-broken=fa-unlink fa-chain=fa-link fa-circle-o-notch=fa-circle-notch fa-close=fa-times
fa-cloud-download=fa-cloud-download-alt fa-cloud-upload=fa-cloud-upload-alt fa-cny=fa-yen-sign
fa-code-fork=fa-code-branch fa-commenting=fa-comment-dots fa-compress=fa-compress-alt
fa-credit-card-alt=fa-credit-card fa-cutlery=fa-utensils fa-dashboard=fa-tachometer-alt
fa-deafness=fa-deaf fa-dedent=fa-outdent fa-dollar=fa-dollar-sign fa-drivers-license=fa-id-card
fa-eur=fa-euro-sign fa-euro=fa-euro-sign fa-exchange=fa-exchange-alt fa-expand=fa-expand-alt
fa-external-link-square=fa-external-link-square-alt fa-external-link=fa-external-link-alt
fa-eyedropper=fa-eye-dropper fa-feed=fa-rss fa-file-text=fa-file-alt fa-flash=fa-bolt
fa-gbp=fa-pound-sign fa-gear=fa-cog fa-gears=fa-cogs fa-glass=fa-glass-martini fa-group=fa-users
fa-hard-of-hearing=fa-deaf fa-header=fa-heading fa-hotel=fa-bed fa-hourglass-1=fa-hourglass-start
fa-hourglass-2=fa-hourglass-half fa-hourglass-3=fa-hourglass-end fa-ils=fa-shekel-sign
fa-inr=fa-rupee-sign fa-institution=fa-university fa-intersex=fa-transgender fa-jpy=fa-yen-sign
fa-krw=fa-won-sign fa-legal=fa-gavel fa-level-down=fa-level-down-alt fa-level-up=fa-level-up-alt
fa-line-chart=fa-chart-line fa-long-arrow-down=fa-long-arrow-alt-down
fa-long-arrow-left=fa-long-arrow-alt-left fa-long-arrow-right=fa-long-arrow-alt-right
fa-long-arrow-up=fa-long-arrow-alt-up fa-mail-forward=fa-share fa-mail-reply-all=fa-reply-all
fa-mail-reply=fa-reply fa-map-marker=fa-map-marker-alt fa-mobile-phone=fa-mobile-alt
fa-mobile=fa-mobile-alt fa-mortar-board=fa-graduation-cap fa-navicon=fa-bars
fa-pencil-square=fa-pen-square fa-pencil=fa-pencil-alt fa-pie-chart=fa-chart-pie fa-refresh=fa-sync
fa-remove=fa-times fa-reorder=fa-bars fa-repeat=fa-redo fa-rmb=fa-yen-sign fa-rotate-left=fa-undo
fa-rotate-right=fa-redo fa-rouble=fa-ruble-sign fa-rub=fa-ruble-sign fa-ruble=fa-ruble-sign
fa-rupee=fa-rupee-sign fa-s15=fa-bath fa-scissors=fa-cut fa-send=fa-paper-plane
fa-shekel=fa-shekel-sign fa-sheqel=fa-shekel-sign fa-shield=fa-shield-alt fa-sign-in=fa-sign-in-alt
fa-sign-out=fa-sign-out-alt fa-signing=fa-sign-language fa-sliders=fa-sliders-h
fa-sort-alpha-asc=fa-sort-alpha-down fa-sort-alpha-desc=fa-sort-alpha-down-alt
fa-sort-amount-asc=fa-sort-amount-down fa-sort-amount-desc=fa-sort-amount-down-alt
fa-sort-asc=fa-sort-up fa-sort-desc=fa-sort-down fa-sort-numeric-asc=fa-sort-numeric-down
fa-sort-numeric-desc=fa-sort-numeric-down-alt fa-spoon=fa-utensil-spoon fa-tablet=fa-tablet-alt
fa-tachometer=fa-tachometer-alt fa-television=fa-tv fa-thermometer-0=fa-thermometer-empty
fa-thermometer-1=fa-thermometer-quarter fa-thermometer-2=fa-thermometer-half
fa-thermometer-3=fa-thermometer-three-quarters fa-thermometer-4=fa-thermometer-full
fa-thermometer=fa-thermometer-full fa-thumb-tack=fa-thumbtack fa-ticket=fa-ticket-alt
fa-times-rectangle=fa-window-close fa-trash=fa-trash-alt fa-try=fa-lira-sign
fa-turkish-lira=fa-lira-sign fa-unsorted=fa-sort fa-usd=fa-dollar-sign fa-vcard=fa-address-card
fa-video-camera=fa-video fa-volume-control-phone=fa-phone-volume fa-warning=fa-exclamation-triangle
fa-won=fa-won-sign fa-yen=fa-yen-sign
""";

    public static Release[] Bootstrap { get; } =
    [
        new(
            "Bootstrap",
            5,
            Marks: """
justify-content-xxl-around justify-content-xxl-between justify-content-xxl-center
text-decoration-line-through
""",
            Dropped: """
alert-dismissable badge-danger badge-dark badge-info badge-light badge-pill badge-primary
badge-secondary badge-success badge-warning blockquote-reverse border-left border-left-0
border-right border-right-0 bottom-left bottom-right bs-popover-left bs-popover-right
bs-tooltip-left bs-tooltip-right btn-block btn-default btn-group-justified btn-group-toggle
btn-group-xs btn-xs card-columns card-deck carousel-control carousel-item-left carousel-item-right
center-block checkbox-inline col-lg-offset-0 col-lg-offset-1 col-lg-offset-10 col-lg-offset-11
col-lg-offset-12 col-lg-offset-2 col-lg-offset-3 col-lg-offset-4 col-lg-offset-5 col-lg-offset-6
col-lg-offset-7 col-lg-offset-8 col-lg-offset-9 col-lg-pull-0 col-lg-pull-1 col-lg-pull-10
col-lg-pull-11 col-lg-pull-12 col-lg-pull-2 col-lg-pull-3 col-lg-pull-4 col-lg-pull-5 col-lg-pull-6
col-lg-pull-7 col-lg-pull-8 col-lg-pull-9 col-lg-push-0 col-lg-push-1 col-lg-push-10 col-lg-push-11
col-lg-push-12 col-lg-push-2 col-lg-push-3 col-lg-push-4 col-lg-push-5 col-lg-push-6 col-lg-push-7
col-lg-push-8 col-lg-push-9 col-md-offset-0 col-md-offset-1 col-md-offset-10 col-md-offset-11
col-md-offset-12 col-md-offset-2 col-md-offset-3 col-md-offset-4 col-md-offset-5 col-md-offset-6
col-md-offset-7 col-md-offset-8 col-md-offset-9 col-md-pull-0 col-md-pull-1 col-md-pull-10
col-md-pull-11 col-md-pull-12 col-md-pull-2 col-md-pull-3 col-md-pull-4 col-md-pull-5 col-md-pull-6
col-md-pull-7 col-md-pull-8 col-md-pull-9 col-md-push-0 col-md-push-1 col-md-push-10 col-md-push-11
col-md-push-12 col-md-push-2 col-md-push-3 col-md-push-4 col-md-push-5 col-md-push-6 col-md-push-7
col-md-push-8 col-md-push-9 col-sm-offset-0 col-sm-offset-1 col-sm-offset-10 col-sm-offset-11
col-sm-offset-12 col-sm-offset-2 col-sm-offset-3 col-sm-offset-4 col-sm-offset-5 col-sm-offset-6
col-sm-offset-7 col-sm-offset-8 col-sm-offset-9 col-sm-pull-0 col-sm-pull-1 col-sm-pull-10
col-sm-pull-11 col-sm-pull-12 col-sm-pull-2 col-sm-pull-3 col-sm-pull-4 col-sm-pull-5 col-sm-pull-6
col-sm-pull-7 col-sm-pull-8 col-sm-pull-9 col-sm-push-0 col-sm-push-1 col-sm-push-10 col-sm-push-11
col-sm-push-12 col-sm-push-2 col-sm-push-3 col-sm-push-4 col-sm-push-5 col-sm-push-6 col-sm-push-7
col-sm-push-8 col-sm-push-9 col-xs-1 col-xs-10 col-xs-11 col-xs-12 col-xs-2 col-xs-3 col-xs-4
col-xs-5 col-xs-6 col-xs-7 col-xs-8 col-xs-9 col-xs-offset-0 col-xs-offset-1 col-xs-offset-10
col-xs-offset-11 col-xs-offset-12 col-xs-offset-2 col-xs-offset-3 col-xs-offset-4 col-xs-offset-5
col-xs-offset-6 col-xs-offset-7 col-xs-offset-8 col-xs-offset-9 col-xs-pull-0 col-xs-pull-1
col-xs-pull-10 col-xs-pull-11 col-xs-pull-12 col-xs-pull-2 col-xs-pull-3 col-xs-pull-4 col-xs-pull-5
col-xs-pull-6 col-xs-pull-7 col-xs-pull-8 col-xs-pull-9 col-xs-push-0 col-xs-push-1 col-xs-push-10
col-xs-push-11 col-xs-push-12 col-xs-push-2 col-xs-push-3 col-xs-push-4 col-xs-push-5 col-xs-push-6
col-xs-push-7 col-xs-push-8 col-xs-push-9 control-label custom-checkbox custom-control
custom-control-inline custom-control-input custom-control-label custom-file custom-file-control
custom-file-input custom-file-label custom-radio custom-range custom-select custom-select-lg
custom-select-sm custom-switch dl-horizontal dropdown-backdrop dropdown-menu-left
dropdown-menu-lg-left dropdown-menu-lg-right dropdown-menu-md-left dropdown-menu-md-right
dropdown-menu-right dropdown-menu-sm-left dropdown-menu-sm-right dropdown-menu-xl-left
dropdown-menu-xl-right dropleft dropright embed-responsive embed-responsive-16by9
embed-responsive-1by1 embed-responsive-21by9 embed-responsive-4by3 embed-responsive-item float-left
float-lg-left float-lg-right float-md-left float-md-right float-right float-sm-left float-sm-right
float-xl-left float-xl-right font-italic font-weight-bold font-weight-bolder font-weight-light
font-weight-lighter font-weight-normal form-control-feedback form-control-file form-control-range
form-control-static form-group form-group-lg form-group-sm form-horizontal form-inline form-row
glyphicon glyphicon-adjust glyphicon-alert glyphicon-align-center glyphicon-align-justify
glyphicon-align-left glyphicon-align-right glyphicon-apple glyphicon-arrow-down glyphicon-arrow-left
glyphicon-arrow-right glyphicon-arrow-up glyphicon-asterisk glyphicon-baby-formula
glyphicon-backward glyphicon-ban-circle glyphicon-barcode glyphicon-bed glyphicon-bell
glyphicon-bishop glyphicon-bitcoin glyphicon-blackboard glyphicon-bold glyphicon-book
glyphicon-bookmark glyphicon-briefcase glyphicon-btc glyphicon-bullhorn glyphicon-calendar
glyphicon-camera glyphicon-cd glyphicon-certificate glyphicon-check glyphicon-chevron-down
glyphicon-chevron-left glyphicon-chevron-right glyphicon-chevron-up glyphicon-circle-arrow-down
glyphicon-circle-arrow-left glyphicon-circle-arrow-right glyphicon-circle-arrow-up glyphicon-cloud
glyphicon-cloud-download glyphicon-cloud-upload glyphicon-cog glyphicon-collapse-down
glyphicon-collapse-up glyphicon-comment glyphicon-compressed glyphicon-console glyphicon-copy
glyphicon-copyright-mark glyphicon-credit-card glyphicon-cutlery glyphicon-dashboard
glyphicon-download glyphicon-download-alt glyphicon-duplicate glyphicon-earphone glyphicon-edit
glyphicon-education glyphicon-eject glyphicon-envelope glyphicon-equalizer glyphicon-erase
glyphicon-eur glyphicon-euro glyphicon-exclamation-sign glyphicon-expand glyphicon-export
glyphicon-eye-close glyphicon-eye-open glyphicon-facetime-video glyphicon-fast-backward
glyphicon-fast-forward glyphicon-file glyphicon-film glyphicon-filter glyphicon-fire glyphicon-flag
glyphicon-flash glyphicon-floppy-disk glyphicon-floppy-open glyphicon-floppy-remove
glyphicon-floppy-save glyphicon-floppy-saved glyphicon-folder-close glyphicon-folder-open
glyphicon-font glyphicon-forward glyphicon-fullscreen glyphicon-gbp glyphicon-gift glyphicon-glass
glyphicon-globe glyphicon-grain glyphicon-hand-down glyphicon-hand-left glyphicon-hand-right
glyphicon-hand-up glyphicon-hd-video glyphicon-hdd glyphicon-header glyphicon-headphones
glyphicon-heart glyphicon-heart-empty glyphicon-home glyphicon-hourglass glyphicon-ice-lolly
glyphicon-ice-lolly-tasted glyphicon-import glyphicon-inbox glyphicon-indent-left
glyphicon-indent-right glyphicon-info-sign glyphicon-italic glyphicon-jpy glyphicon-king
glyphicon-knight glyphicon-lamp glyphicon-leaf glyphicon-level-up glyphicon-link glyphicon-list
glyphicon-list-alt glyphicon-lock glyphicon-log-in glyphicon-log-out glyphicon-magnet
glyphicon-map-marker glyphicon-menu-down glyphicon-menu-hamburger glyphicon-menu-left
glyphicon-menu-right glyphicon-menu-up glyphicon-minus glyphicon-minus-sign glyphicon-modal-window
glyphicon-move glyphicon-music glyphicon-new-window glyphicon-object-align-bottom
glyphicon-object-align-horizontal glyphicon-object-align-left glyphicon-object-align-right
glyphicon-object-align-top glyphicon-object-align-vertical glyphicon-off glyphicon-oil glyphicon-ok
glyphicon-ok-circle glyphicon-ok-sign glyphicon-open glyphicon-open-file glyphicon-option-horizontal
glyphicon-option-vertical glyphicon-paperclip glyphicon-paste glyphicon-pause glyphicon-pawn
glyphicon-pencil glyphicon-phone glyphicon-phone-alt glyphicon-picture glyphicon-piggy-bank
glyphicon-plane glyphicon-play glyphicon-play-circle glyphicon-plus glyphicon-plus-sign
glyphicon-print glyphicon-pushpin glyphicon-qrcode glyphicon-queen glyphicon-question-sign
glyphicon-random glyphicon-record glyphicon-refresh glyphicon-registration-mark glyphicon-remove
glyphicon-remove-circle glyphicon-remove-sign glyphicon-repeat glyphicon-resize-full
glyphicon-resize-horizontal glyphicon-resize-small glyphicon-resize-vertical glyphicon-retweet
glyphicon-road glyphicon-rub glyphicon-ruble glyphicon-save glyphicon-save-file glyphicon-saved
glyphicon-scale glyphicon-scissors glyphicon-screenshot glyphicon-sd-video glyphicon-search
glyphicon-send glyphicon-share glyphicon-share-alt glyphicon-shopping-cart glyphicon-signal
glyphicon-sort glyphicon-sort-by-alphabet glyphicon-sort-by-alphabet-alt
glyphicon-sort-by-attributes glyphicon-sort-by-attributes-alt glyphicon-sort-by-order
glyphicon-sort-by-order-alt glyphicon-sound-5-1 glyphicon-sound-6-1 glyphicon-sound-7-1
glyphicon-sound-dolby glyphicon-sound-stereo glyphicon-star glyphicon-star-empty glyphicon-stats
glyphicon-step-backward glyphicon-step-forward glyphicon-stop glyphicon-subscript
glyphicon-subtitles glyphicon-sunglasses glyphicon-superscript glyphicon-tag glyphicon-tags
glyphicon-tasks glyphicon-tent glyphicon-text-background glyphicon-text-color glyphicon-text-height
glyphicon-text-size glyphicon-text-width glyphicon-th glyphicon-th-large glyphicon-th-list
glyphicon-thumbs-down glyphicon-thumbs-up glyphicon-time glyphicon-tint glyphicon-tower
glyphicon-transfer glyphicon-trash glyphicon-tree-conifer glyphicon-tree-deciduous
glyphicon-triangle-bottom glyphicon-triangle-left glyphicon-triangle-right glyphicon-triangle-top
glyphicon-unchecked glyphicon-upload glyphicon-usd glyphicon-user glyphicon-volume-down
glyphicon-volume-off glyphicon-volume-up glyphicon-warning-sign glyphicon-wrench glyphicon-xbt
glyphicon-yen glyphicon-zoom-in glyphicon-zoom-out has-error has-feedback has-success has-warning
help-block hidden-lg hidden-md hidden-print hidden-sm hidden-xs icon-bar icon-next icon-prev
img-circle img-responsive img-rounded input-group-addon input-group-append input-group-btn
input-group-prepend input-lg input-sm jumbotron jumbotron-fluid label-danger label-default
label-info label-primary label-success label-warning list-group-item-heading list-group-item-text
m-lg-n1 m-lg-n2 m-lg-n3 m-lg-n4 m-lg-n5 m-md-n1 m-md-n2 m-md-n3 m-md-n4 m-md-n5 m-n1 m-n2 m-n3 m-n4
m-n5 m-sm-n1 m-sm-n2 m-sm-n3 m-sm-n4 m-sm-n5 m-xl-n1 m-xl-n2 m-xl-n3 m-xl-n4 m-xl-n5 mb-lg-n1
mb-lg-n2 mb-lg-n3 mb-lg-n4 mb-lg-n5 mb-md-n1 mb-md-n2 mb-md-n3 mb-md-n4 mb-md-n5 mb-n1 mb-n2 mb-n3
mb-n4 mb-n5 mb-sm-n1 mb-sm-n2 mb-sm-n3 mb-sm-n4 mb-sm-n5 mb-xl-n1 mb-xl-n2 mb-xl-n3 mb-xl-n4
mb-xl-n5 media-body media-bottom media-heading media-left media-list media-middle media-object
media-right ml-0 ml-1 ml-2 ml-3 ml-4 ml-5 ml-auto ml-lg-0 ml-lg-1 ml-lg-2 ml-lg-3 ml-lg-4 ml-lg-5
ml-lg-auto ml-lg-n1 ml-lg-n2 ml-lg-n3 ml-lg-n4 ml-lg-n5 ml-md-0 ml-md-1 ml-md-2 ml-md-3 ml-md-4
ml-md-5 ml-md-auto ml-md-n1 ml-md-n2 ml-md-n3 ml-md-n4 ml-md-n5 ml-n1 ml-n2 ml-n3 ml-n4 ml-n5
ml-sm-0 ml-sm-1 ml-sm-2 ml-sm-3 ml-sm-4 ml-sm-5 ml-sm-auto ml-sm-n1 ml-sm-n2 ml-sm-n3 ml-sm-n4
ml-sm-n5 ml-xl-0 ml-xl-1 ml-xl-2 ml-xl-3 ml-xl-4 ml-xl-5 ml-xl-auto ml-xl-n1 ml-xl-n2 ml-xl-n3
ml-xl-n4 ml-xl-n5 modal-scrollbar-measure mr-0 mr-1 mr-2 mr-3 mr-4 mr-5 mr-auto mr-lg-0 mr-lg-1
mr-lg-2 mr-lg-3 mr-lg-4 mr-lg-5 mr-lg-auto mr-lg-n1 mr-lg-n2 mr-lg-n3 mr-lg-n4 mr-lg-n5 mr-md-0
mr-md-1 mr-md-2 mr-md-3 mr-md-4 mr-md-5 mr-md-auto mr-md-n1 mr-md-n2 mr-md-n3 mr-md-n4 mr-md-n5
mr-n1 mr-n2 mr-n3 mr-n4 mr-n5 mr-sm-0 mr-sm-1 mr-sm-2 mr-sm-3 mr-sm-4 mr-sm-5 mr-sm-auto mr-sm-n1
mr-sm-n2 mr-sm-n3 mr-sm-n4 mr-sm-n5 mr-xl-0 mr-xl-1 mr-xl-2 mr-xl-3 mr-xl-4 mr-xl-5 mr-xl-auto
mr-xl-n1 mr-xl-n2 mr-xl-n3 mr-xl-n4 mr-xl-n5 mt-lg-n1 mt-lg-n2 mt-lg-n3 mt-lg-n4 mt-lg-n5 mt-md-n1
mt-md-n2 mt-md-n3 mt-md-n4 mt-md-n5 mt-n1 mt-n2 mt-n3 mt-n4 mt-n5 mt-sm-n1 mt-sm-n2 mt-sm-n3
mt-sm-n4 mt-sm-n5 mt-xl-n1 mt-xl-n2 mt-xl-n3 mt-xl-n4 mt-xl-n5 mx-lg-n1 mx-lg-n2 mx-lg-n3 mx-lg-n4
mx-lg-n5 mx-md-n1 mx-md-n2 mx-md-n3 mx-md-n4 mx-md-n5 mx-n1 mx-n2 mx-n3 mx-n4 mx-n5 mx-sm-n1
mx-sm-n2 mx-sm-n3 mx-sm-n4 mx-sm-n5 mx-xl-n1 mx-xl-n2 mx-xl-n3 mx-xl-n4 mx-xl-n5 my-lg-n1 my-lg-n2
my-lg-n3 my-lg-n4 my-lg-n5 my-md-n1 my-md-n2 my-md-n3 my-md-n4 my-md-n5 my-n1 my-n2 my-n3 my-n4
my-n5 my-sm-n1 my-sm-n2 my-sm-n3 my-sm-n4 my-sm-n5 my-xl-n1 my-xl-n2 my-xl-n3 my-xl-n4 my-xl-n5
nav-divider nav-stacked nav-tabs-justified navbar-btn navbar-default navbar-fixed-bottom
navbar-fixed-top navbar-form navbar-header navbar-inverse navbar-left navbar-link navbar-right
navbar-static-top navbar-toggle no-gutters order-10 order-11 order-12 order-6 order-7 order-8
order-9 order-lg-10 order-lg-11 order-lg-12 order-lg-6 order-lg-7 order-lg-8 order-lg-9 order-md-10
order-md-11 order-md-12 order-md-6 order-md-7 order-md-8 order-md-9 order-sm-10 order-sm-11
order-sm-12 order-sm-6 order-sm-7 order-sm-8 order-sm-9 order-xl-10 order-xl-11 order-xl-12
order-xl-6 order-xl-7 order-xl-8 order-xl-9 page-header panel-body panel-collapse panel-danger
panel-default panel-footer panel-group panel-heading panel-info panel-primary panel-success
panel-title panel-warning pl-0 pl-1 pl-2 pl-3 pl-4 pl-5 pl-lg-0 pl-lg-1 pl-lg-2 pl-lg-3 pl-lg-4
pl-lg-5 pl-md-0 pl-md-1 pl-md-2 pl-md-3 pl-md-4 pl-md-5 pl-sm-0 pl-sm-1 pl-sm-2 pl-sm-3 pl-sm-4
pl-sm-5 pl-xl-0 pl-xl-1 pl-xl-2 pl-xl-3 pl-xl-4 pl-xl-5 popover-content popover-title pr-0 pr-1 pr-2
pr-3 pr-4 pr-5 pr-lg-0 pr-lg-1 pr-lg-2 pr-lg-3 pr-lg-4 pr-lg-5 pr-md-0 pr-md-1 pr-md-2 pr-md-3
pr-md-4 pr-md-5 pr-sm-0 pr-sm-1 pr-sm-2 pr-sm-3 pr-sm-4 pr-sm-5 pr-xl-0 pr-xl-1 pr-xl-2 pr-xl-3
pr-xl-4 pr-xl-5 pre-scrollable progress-bar-danger progress-bar-info progress-bar-success
progress-bar-warning progress-striped pull-left pull-right radio-inline rounded-left rounded-lg
rounded-right rounded-sm row-no-gutters sr-only sr-only-focusable table-condensed text-hide
text-justify text-left text-lg-left text-lg-right text-md-left text-md-right text-monospace
text-right text-sm-left text-sm-right text-xl-left text-xl-right thead-dark thead-light top-left
top-right visible-lg visible-lg-block visible-lg-inline visible-lg-inline-block visible-md
visible-md-block visible-md-inline visible-md-inline-block visible-print visible-print-block
visible-print-inline visible-print-inline-block visible-sm visible-sm-block visible-sm-inline
visible-sm-inline-block visible-xs visible-xs-block visible-xs-inline visible-xs-inline-block
well-lg well-sm
""",
            Successors: """
alert-dismissible bg-danger bg-dark bg-info bg-light bg-primary bg-secondary bg-success bg-warning
border-end border-end-0 border-start border-start-0 btn-secondary card-body card-footer card-header
card-title col-1 col-10 col-11 col-12 col-2 col-3 col-4 col-5 col-6 col-7 col-8 col-9 d-print-none
dropdown-menu-end dropdown-menu-lg-end dropdown-menu-lg-start dropdown-menu-md-end
dropdown-menu-md-start dropdown-menu-sm-end dropdown-menu-sm-start dropdown-menu-start
dropdown-menu-xl-end dropdown-menu-xl-start dropend dropstart fixed-bottom fixed-top float-end
float-lg-end float-lg-start float-md-end float-md-start float-sm-end float-sm-start float-start
float-xl-end float-xl-start font-monospace form-check form-check-inline form-check-input
form-check-label form-control-lg form-control-sm form-range form-select form-select-lg
form-select-sm form-switch form-text fst-italic fw-bold fw-bolder fw-light fw-lighter fw-normal g-0
img-fluid me-0 me-1 me-2 me-3 me-4 me-5 me-auto me-lg-0 me-lg-1 me-lg-2 me-lg-3 me-lg-4 me-lg-5
me-lg-auto me-md-0 me-md-1 me-md-2 me-md-3 me-md-4 me-md-5 me-md-auto me-sm-0 me-sm-1 me-sm-2
me-sm-3 me-sm-4 me-sm-5 me-sm-auto me-xl-0 me-xl-1 me-xl-2 me-xl-3 me-xl-4 me-xl-5 me-xl-auto ms-0
ms-1 ms-2 ms-3 ms-4 ms-5 ms-auto ms-lg-0 ms-lg-1 ms-lg-2 ms-lg-3 ms-lg-4 ms-lg-5 ms-lg-auto ms-md-0
ms-md-1 ms-md-2 ms-md-3 ms-md-4 ms-md-5 ms-md-auto ms-sm-0 ms-sm-1 ms-sm-2 ms-sm-3 ms-sm-4 ms-sm-5
ms-sm-auto ms-xl-0 ms-xl-1 ms-xl-2 ms-xl-3 ms-xl-4 ms-xl-5 ms-xl-auto navbar-toggler offset-1
offset-10 offset-11 offset-2 offset-3 offset-4 offset-5 offset-6 offset-7 offset-8 offset-9
offset-lg-0 offset-lg-1 offset-lg-10 offset-lg-11 offset-lg-2 offset-lg-3 offset-lg-4 offset-lg-5
offset-lg-6 offset-lg-7 offset-lg-8 offset-lg-9 offset-md-0 offset-md-1 offset-md-10 offset-md-11
offset-md-2 offset-md-3 offset-md-4 offset-md-5 offset-md-6 offset-md-7 offset-md-8 offset-md-9
offset-sm-0 offset-sm-1 offset-sm-10 offset-sm-11 offset-sm-2 offset-sm-3 offset-sm-4 offset-sm-5
offset-sm-6 offset-sm-7 offset-sm-8 offset-sm-9 pe-0 pe-1 pe-2 pe-3 pe-4 pe-5 pe-lg-0 pe-lg-1
pe-lg-2 pe-lg-3 pe-lg-4 pe-lg-5 pe-md-0 pe-md-1 pe-md-2 pe-md-3 pe-md-4 pe-md-5 pe-sm-0 pe-sm-1
pe-sm-2 pe-sm-3 pe-sm-4 pe-sm-5 pe-xl-0 pe-xl-1 pe-xl-2 pe-xl-3 pe-xl-4 pe-xl-5 ps-0 ps-1 ps-2 ps-3
ps-4 ps-5 ps-lg-0 ps-lg-1 ps-lg-2 ps-lg-3 ps-lg-4 ps-lg-5 ps-md-0 ps-md-1 ps-md-2 ps-md-3 ps-md-4
ps-md-5 ps-sm-0 ps-sm-1 ps-sm-2 ps-sm-3 ps-sm-4 ps-sm-5 ps-xl-0 ps-xl-1 ps-xl-2 ps-xl-3 ps-xl-4
ps-xl-5 ratio ratio-16x9 ratio-1x1 ratio-21x9 ratio-4x3 rounded rounded-1 rounded-3 rounded-circle
rounded-end rounded-pill rounded-start table-sm text-end text-lg-end text-lg-start text-md-end
text-md-start text-sm-end text-sm-start text-start text-xl-end text-xl-start visually-hidden
visually-hidden-focusable
"""
        ),
        new(
            "Bootstrap",
            4,
            Marks: """
carousel-control-next-icon carousel-control-prev-icon justify-content-lg-between
justify-content-md-between
""",
            Dropped: """
alert-dismissable blockquote-reverse bottom-left bottom-right btn-default btn-group-justified
btn-group-xs btn-xs carousel-control center-block checkbox-inline col-lg-offset-0 col-lg-offset-1
col-lg-offset-10 col-lg-offset-11 col-lg-offset-12 col-lg-offset-2 col-lg-offset-3 col-lg-offset-4
col-lg-offset-5 col-lg-offset-6 col-lg-offset-7 col-lg-offset-8 col-lg-offset-9 col-lg-pull-0
col-lg-pull-1 col-lg-pull-10 col-lg-pull-11 col-lg-pull-12 col-lg-pull-2 col-lg-pull-3 col-lg-pull-4
col-lg-pull-5 col-lg-pull-6 col-lg-pull-7 col-lg-pull-8 col-lg-pull-9 col-lg-push-0 col-lg-push-1
col-lg-push-10 col-lg-push-11 col-lg-push-12 col-lg-push-2 col-lg-push-3 col-lg-push-4 col-lg-push-5
col-lg-push-6 col-lg-push-7 col-lg-push-8 col-lg-push-9 col-md-offset-0 col-md-offset-1
col-md-offset-10 col-md-offset-11 col-md-offset-12 col-md-offset-2 col-md-offset-3 col-md-offset-4
col-md-offset-5 col-md-offset-6 col-md-offset-7 col-md-offset-8 col-md-offset-9 col-md-pull-0
col-md-pull-1 col-md-pull-10 col-md-pull-11 col-md-pull-12 col-md-pull-2 col-md-pull-3 col-md-pull-4
col-md-pull-5 col-md-pull-6 col-md-pull-7 col-md-pull-8 col-md-pull-9 col-md-push-0 col-md-push-1
col-md-push-10 col-md-push-11 col-md-push-12 col-md-push-2 col-md-push-3 col-md-push-4 col-md-push-5
col-md-push-6 col-md-push-7 col-md-push-8 col-md-push-9 col-sm-offset-0 col-sm-offset-1
col-sm-offset-10 col-sm-offset-11 col-sm-offset-12 col-sm-offset-2 col-sm-offset-3 col-sm-offset-4
col-sm-offset-5 col-sm-offset-6 col-sm-offset-7 col-sm-offset-8 col-sm-offset-9 col-sm-pull-0
col-sm-pull-1 col-sm-pull-10 col-sm-pull-11 col-sm-pull-12 col-sm-pull-2 col-sm-pull-3 col-sm-pull-4
col-sm-pull-5 col-sm-pull-6 col-sm-pull-7 col-sm-pull-8 col-sm-pull-9 col-sm-push-0 col-sm-push-1
col-sm-push-10 col-sm-push-11 col-sm-push-12 col-sm-push-2 col-sm-push-3 col-sm-push-4 col-sm-push-5
col-sm-push-6 col-sm-push-7 col-sm-push-8 col-sm-push-9 col-xs-1 col-xs-10 col-xs-11 col-xs-12
col-xs-2 col-xs-3 col-xs-4 col-xs-5 col-xs-6 col-xs-7 col-xs-8 col-xs-9 col-xs-offset-0
col-xs-offset-1 col-xs-offset-10 col-xs-offset-11 col-xs-offset-12 col-xs-offset-2 col-xs-offset-3
col-xs-offset-4 col-xs-offset-5 col-xs-offset-6 col-xs-offset-7 col-xs-offset-8 col-xs-offset-9
col-xs-pull-0 col-xs-pull-1 col-xs-pull-10 col-xs-pull-11 col-xs-pull-12 col-xs-pull-2 col-xs-pull-3
col-xs-pull-4 col-xs-pull-5 col-xs-pull-6 col-xs-pull-7 col-xs-pull-8 col-xs-pull-9 col-xs-push-0
col-xs-push-1 col-xs-push-10 col-xs-push-11 col-xs-push-12 col-xs-push-2 col-xs-push-3 col-xs-push-4
col-xs-push-5 col-xs-push-6 col-xs-push-7 col-xs-push-8 col-xs-push-9 control-label dl-horizontal
dropdown-backdrop form-control-feedback form-control-static form-group-lg form-group-sm
form-horizontal glyphicon glyphicon-adjust glyphicon-alert glyphicon-align-center
glyphicon-align-justify glyphicon-align-left glyphicon-align-right glyphicon-apple
glyphicon-arrow-down glyphicon-arrow-left glyphicon-arrow-right glyphicon-arrow-up
glyphicon-asterisk glyphicon-baby-formula glyphicon-backward glyphicon-ban-circle glyphicon-barcode
glyphicon-bed glyphicon-bell glyphicon-bishop glyphicon-bitcoin glyphicon-blackboard glyphicon-bold
glyphicon-book glyphicon-bookmark glyphicon-briefcase glyphicon-btc glyphicon-bullhorn
glyphicon-calendar glyphicon-camera glyphicon-cd glyphicon-certificate glyphicon-check
glyphicon-chevron-down glyphicon-chevron-left glyphicon-chevron-right glyphicon-chevron-up
glyphicon-circle-arrow-down glyphicon-circle-arrow-left glyphicon-circle-arrow-right
glyphicon-circle-arrow-up glyphicon-cloud glyphicon-cloud-download glyphicon-cloud-upload
glyphicon-cog glyphicon-collapse-down glyphicon-collapse-up glyphicon-comment glyphicon-compressed
glyphicon-console glyphicon-copy glyphicon-copyright-mark glyphicon-credit-card glyphicon-cutlery
glyphicon-dashboard glyphicon-download glyphicon-download-alt glyphicon-duplicate glyphicon-earphone
glyphicon-edit glyphicon-education glyphicon-eject glyphicon-envelope glyphicon-equalizer
glyphicon-erase glyphicon-eur glyphicon-euro glyphicon-exclamation-sign glyphicon-expand
glyphicon-export glyphicon-eye-close glyphicon-eye-open glyphicon-facetime-video
glyphicon-fast-backward glyphicon-fast-forward glyphicon-file glyphicon-film glyphicon-filter
glyphicon-fire glyphicon-flag glyphicon-flash glyphicon-floppy-disk glyphicon-floppy-open
glyphicon-floppy-remove glyphicon-floppy-save glyphicon-floppy-saved glyphicon-folder-close
glyphicon-folder-open glyphicon-font glyphicon-forward glyphicon-fullscreen glyphicon-gbp
glyphicon-gift glyphicon-glass glyphicon-globe glyphicon-grain glyphicon-hand-down
glyphicon-hand-left glyphicon-hand-right glyphicon-hand-up glyphicon-hd-video glyphicon-hdd
glyphicon-header glyphicon-headphones glyphicon-heart glyphicon-heart-empty glyphicon-home
glyphicon-hourglass glyphicon-ice-lolly glyphicon-ice-lolly-tasted glyphicon-import glyphicon-inbox
glyphicon-indent-left glyphicon-indent-right glyphicon-info-sign glyphicon-italic glyphicon-jpy
glyphicon-king glyphicon-knight glyphicon-lamp glyphicon-leaf glyphicon-level-up glyphicon-link
glyphicon-list glyphicon-list-alt glyphicon-lock glyphicon-log-in glyphicon-log-out glyphicon-magnet
glyphicon-map-marker glyphicon-menu-down glyphicon-menu-hamburger glyphicon-menu-left
glyphicon-menu-right glyphicon-menu-up glyphicon-minus glyphicon-minus-sign glyphicon-modal-window
glyphicon-move glyphicon-music glyphicon-new-window glyphicon-object-align-bottom
glyphicon-object-align-horizontal glyphicon-object-align-left glyphicon-object-align-right
glyphicon-object-align-top glyphicon-object-align-vertical glyphicon-off glyphicon-oil glyphicon-ok
glyphicon-ok-circle glyphicon-ok-sign glyphicon-open glyphicon-open-file glyphicon-option-horizontal
glyphicon-option-vertical glyphicon-paperclip glyphicon-paste glyphicon-pause glyphicon-pawn
glyphicon-pencil glyphicon-phone glyphicon-phone-alt glyphicon-picture glyphicon-piggy-bank
glyphicon-plane glyphicon-play glyphicon-play-circle glyphicon-plus glyphicon-plus-sign
glyphicon-print glyphicon-pushpin glyphicon-qrcode glyphicon-queen glyphicon-question-sign
glyphicon-random glyphicon-record glyphicon-refresh glyphicon-registration-mark glyphicon-remove
glyphicon-remove-circle glyphicon-remove-sign glyphicon-repeat glyphicon-resize-full
glyphicon-resize-horizontal glyphicon-resize-small glyphicon-resize-vertical glyphicon-retweet
glyphicon-road glyphicon-rub glyphicon-ruble glyphicon-save glyphicon-save-file glyphicon-saved
glyphicon-scale glyphicon-scissors glyphicon-screenshot glyphicon-sd-video glyphicon-search
glyphicon-send glyphicon-share glyphicon-share-alt glyphicon-shopping-cart glyphicon-signal
glyphicon-sort glyphicon-sort-by-alphabet glyphicon-sort-by-alphabet-alt
glyphicon-sort-by-attributes glyphicon-sort-by-attributes-alt glyphicon-sort-by-order
glyphicon-sort-by-order-alt glyphicon-sound-5-1 glyphicon-sound-6-1 glyphicon-sound-7-1
glyphicon-sound-dolby glyphicon-sound-stereo glyphicon-star glyphicon-star-empty glyphicon-stats
glyphicon-step-backward glyphicon-step-forward glyphicon-stop glyphicon-subscript
glyphicon-subtitles glyphicon-sunglasses glyphicon-superscript glyphicon-tag glyphicon-tags
glyphicon-tasks glyphicon-tent glyphicon-text-background glyphicon-text-color glyphicon-text-height
glyphicon-text-size glyphicon-text-width glyphicon-th glyphicon-th-large glyphicon-th-list
glyphicon-thumbs-down glyphicon-thumbs-up glyphicon-time glyphicon-tint glyphicon-tower
glyphicon-transfer glyphicon-trash glyphicon-tree-conifer glyphicon-tree-deciduous
glyphicon-triangle-bottom glyphicon-triangle-left glyphicon-triangle-right glyphicon-triangle-top
glyphicon-unchecked glyphicon-upload glyphicon-usd glyphicon-user glyphicon-volume-down
glyphicon-volume-off glyphicon-volume-up glyphicon-warning-sign glyphicon-wrench glyphicon-xbt
glyphicon-yen glyphicon-zoom-in glyphicon-zoom-out has-error has-feedback has-success has-warning
help-block hidden-lg hidden-md hidden-print hidden-sm hidden-xs icon-bar icon-next icon-prev
img-circle img-responsive img-rounded input-group-addon input-group-btn input-lg input-sm
label-danger label-default label-info label-primary label-success label-warning
list-group-item-heading list-group-item-text media-bottom media-heading media-left media-list
media-middle media-object media-right nav-divider nav-stacked nav-tabs-justified navbar-btn
navbar-default navbar-fixed-bottom navbar-fixed-top navbar-form navbar-header navbar-inverse
navbar-left navbar-link navbar-right navbar-static-top navbar-toggle page-header panel-body
panel-collapse panel-danger panel-default panel-footer panel-group panel-heading panel-info
panel-primary panel-success panel-title panel-warning popover-content popover-title
progress-bar-danger progress-bar-info progress-bar-success progress-bar-warning progress-striped
pull-left pull-right radio-inline row-no-gutters table-condensed tooltip-arrow top-left top-right
visible-lg visible-lg-block visible-lg-inline visible-lg-inline-block visible-md visible-md-block
visible-md-inline visible-md-inline-block visible-print visible-print-block visible-print-inline
visible-print-inline-block visible-sm visible-sm-block visible-sm-inline visible-sm-inline-block
visible-xs visible-xs-block visible-xs-inline visible-xs-inline-block well-lg well-sm
""",
            Successors: """
alert-dismissible badge-danger badge-info badge-primary badge-success badge-warning bg-danger
bg-info bg-primary bg-success bg-warning btn-secondary card-body card-footer card-header card-title
col-1 col-10 col-11 col-12 col-2 col-3 col-4 col-5 col-6 col-7 col-8 col-9 d-print-none fixed-bottom
fixed-top float-left float-right form-control-lg form-control-sm form-text img-fluid navbar-toggler
offset-1 offset-10 offset-11 offset-2 offset-3 offset-4 offset-5 offset-6 offset-7 offset-8 offset-9
offset-lg-0 offset-lg-1 offset-lg-10 offset-lg-11 offset-lg-2 offset-lg-3 offset-lg-4 offset-lg-5
offset-lg-6 offset-lg-7 offset-lg-8 offset-lg-9 offset-md-0 offset-md-1 offset-md-10 offset-md-11
offset-md-2 offset-md-3 offset-md-4 offset-md-5 offset-md-6 offset-md-7 offset-md-8 offset-md-9
offset-sm-0 offset-sm-1 offset-sm-10 offset-sm-11 offset-sm-2 offset-sm-3 offset-sm-4 offset-sm-5
offset-sm-6 offset-sm-7 offset-sm-8 offset-sm-9 rounded rounded-circle table-sm
"""
        ),
    ];

    public static Release[] GovUk { get; } =
    [
        new(
            "GOV.UK Frontend",
            6,
            Marks: """
govuk-header__homepage-link govuk-table--small-text-until-tablet govuk-tag--magenta govuk-tag--teal
""",
            Dropped: """
govuk-!-font-size-14 govuk-!-margin-bottom-static-0 govuk-!-margin-bottom-static-1
govuk-!-margin-bottom-static-2 govuk-!-margin-bottom-static-3 govuk-!-margin-bottom-static-4
govuk-!-margin-bottom-static-5 govuk-!-margin-bottom-static-6 govuk-!-margin-bottom-static-7
govuk-!-margin-bottom-static-8 govuk-!-margin-bottom-static-9 govuk-!-margin-left-static-0
govuk-!-margin-left-static-1 govuk-!-margin-left-static-2 govuk-!-margin-left-static-3
govuk-!-margin-left-static-4 govuk-!-margin-left-static-5 govuk-!-margin-left-static-6
govuk-!-margin-left-static-7 govuk-!-margin-left-static-8 govuk-!-margin-left-static-9
govuk-!-margin-right-static-0 govuk-!-margin-right-static-1 govuk-!-margin-right-static-2
govuk-!-margin-right-static-3 govuk-!-margin-right-static-4 govuk-!-margin-right-static-5
govuk-!-margin-right-static-6 govuk-!-margin-right-static-7 govuk-!-margin-right-static-8
govuk-!-margin-right-static-9 govuk-!-margin-static-0 govuk-!-margin-static-1
govuk-!-margin-static-2 govuk-!-margin-static-3 govuk-!-margin-static-4 govuk-!-margin-static-5
govuk-!-margin-static-6 govuk-!-margin-static-7 govuk-!-margin-static-8 govuk-!-margin-static-9
govuk-!-margin-top-static-0 govuk-!-margin-top-static-1 govuk-!-margin-top-static-2
govuk-!-margin-top-static-3 govuk-!-margin-top-static-4 govuk-!-margin-top-static-5
govuk-!-margin-top-static-6 govuk-!-margin-top-static-7 govuk-!-margin-top-static-8
govuk-!-margin-top-static-9 govuk-!-padding-bottom-static-0 govuk-!-padding-bottom-static-1
govuk-!-padding-bottom-static-2 govuk-!-padding-bottom-static-3 govuk-!-padding-bottom-static-4
govuk-!-padding-bottom-static-5 govuk-!-padding-bottom-static-6 govuk-!-padding-bottom-static-7
govuk-!-padding-bottom-static-8 govuk-!-padding-bottom-static-9 govuk-!-padding-left-static-0
govuk-!-padding-left-static-1 govuk-!-padding-left-static-2 govuk-!-padding-left-static-3
govuk-!-padding-left-static-4 govuk-!-padding-left-static-5 govuk-!-padding-left-static-6
govuk-!-padding-left-static-7 govuk-!-padding-left-static-8 govuk-!-padding-left-static-9
govuk-!-padding-right-static-0 govuk-!-padding-right-static-1 govuk-!-padding-right-static-2
govuk-!-padding-right-static-3 govuk-!-padding-right-static-4 govuk-!-padding-right-static-5
govuk-!-padding-right-static-6 govuk-!-padding-right-static-7 govuk-!-padding-right-static-8
govuk-!-padding-right-static-9 govuk-!-padding-static-0 govuk-!-padding-static-1
govuk-!-padding-static-2 govuk-!-padding-static-3 govuk-!-padding-static-4 govuk-!-padding-static-5
govuk-!-padding-static-6 govuk-!-padding-static-7 govuk-!-padding-static-8 govuk-!-padding-static-9
govuk-!-padding-top-static-0 govuk-!-padding-top-static-1 govuk-!-padding-top-static-2
govuk-!-padding-top-static-3 govuk-!-padding-top-static-4 govuk-!-padding-top-static-5
govuk-!-padding-top-static-6 govuk-!-padding-top-static-7 govuk-!-padding-top-static-8
govuk-!-padding-top-static-9 govuk-accordion__controls govuk-accordion__icon
govuk-accordion__open-all govuk-body-xs govuk-button--disabled govuk-header--full-width-border
govuk-header--with-js-navigation govuk-header__content govuk-header__link
govuk-header__link--homepage govuk-header__link--service-name govuk-header__logotype-crown
govuk-header__logotype-crown-fallback-image govuk-header__menu-button
govuk-header__menu-button--open govuk-header__navigation govuk-header__navigation--end
govuk-header__navigation--no-service-name govuk-header__navigation--open
govuk-header__navigation-item govuk-header__navigation-item--active govuk-header__navigation-list
govuk-header__navigation-list--open govuk-header__service-name govuk-pagination__item--ellipses
govuk-radios--conditional govuk-table__caption--s govuk-tag--inactive govuk-tag--light-blue
govuk-template--rebranded
""",
            Successors: """
govuk-!-font-size-16 govuk-!-static-margin-0 govuk-!-static-margin-1 govuk-!-static-margin-2
govuk-!-static-margin-3 govuk-!-static-margin-4 govuk-!-static-margin-5 govuk-!-static-margin-6
govuk-!-static-margin-7 govuk-!-static-margin-8 govuk-!-static-margin-9 govuk-!-static-padding-0
govuk-!-static-padding-1 govuk-!-static-padding-2 govuk-!-static-padding-3 govuk-!-static-padding-4
govuk-!-static-padding-5 govuk-!-static-padding-6 govuk-!-static-padding-7 govuk-!-static-padding-8
govuk-!-static-padding-9 govuk-body-s
"""
        ),
        new(
            "GOV.UK Frontend",
            5,
            Marks: """
govuk-frontend-supported govuk-task-list__item--with-link govuk-task-list__name-and-hint
govuk-task-list__status--cannot-start-yet
""",
            Dropped: """
govuk-!-margin-bottom-static-0 govuk-!-margin-bottom-static-1 govuk-!-margin-bottom-static-2
govuk-!-margin-bottom-static-3 govuk-!-margin-bottom-static-4 govuk-!-margin-bottom-static-5
govuk-!-margin-bottom-static-6 govuk-!-margin-bottom-static-7 govuk-!-margin-bottom-static-8
govuk-!-margin-bottom-static-9 govuk-!-margin-left-static-0 govuk-!-margin-left-static-1
govuk-!-margin-left-static-2 govuk-!-margin-left-static-3 govuk-!-margin-left-static-4
govuk-!-margin-left-static-5 govuk-!-margin-left-static-6 govuk-!-margin-left-static-7
govuk-!-margin-left-static-8 govuk-!-margin-left-static-9 govuk-!-margin-right-static-0
govuk-!-margin-right-static-1 govuk-!-margin-right-static-2 govuk-!-margin-right-static-3
govuk-!-margin-right-static-4 govuk-!-margin-right-static-5 govuk-!-margin-right-static-6
govuk-!-margin-right-static-7 govuk-!-margin-right-static-8 govuk-!-margin-right-static-9
govuk-!-margin-static-0 govuk-!-margin-static-1 govuk-!-margin-static-2 govuk-!-margin-static-3
govuk-!-margin-static-4 govuk-!-margin-static-5 govuk-!-margin-static-6 govuk-!-margin-static-7
govuk-!-margin-static-8 govuk-!-margin-static-9 govuk-!-margin-top-static-0
govuk-!-margin-top-static-1 govuk-!-margin-top-static-2 govuk-!-margin-top-static-3
govuk-!-margin-top-static-4 govuk-!-margin-top-static-5 govuk-!-margin-top-static-6
govuk-!-margin-top-static-7 govuk-!-margin-top-static-8 govuk-!-margin-top-static-9
govuk-!-padding-bottom-static-0 govuk-!-padding-bottom-static-1 govuk-!-padding-bottom-static-2
govuk-!-padding-bottom-static-3 govuk-!-padding-bottom-static-4 govuk-!-padding-bottom-static-5
govuk-!-padding-bottom-static-6 govuk-!-padding-bottom-static-7 govuk-!-padding-bottom-static-8
govuk-!-padding-bottom-static-9 govuk-!-padding-left-static-0 govuk-!-padding-left-static-1
govuk-!-padding-left-static-2 govuk-!-padding-left-static-3 govuk-!-padding-left-static-4
govuk-!-padding-left-static-5 govuk-!-padding-left-static-6 govuk-!-padding-left-static-7
govuk-!-padding-left-static-8 govuk-!-padding-left-static-9 govuk-!-padding-right-static-0
govuk-!-padding-right-static-1 govuk-!-padding-right-static-2 govuk-!-padding-right-static-3
govuk-!-padding-right-static-4 govuk-!-padding-right-static-5 govuk-!-padding-right-static-6
govuk-!-padding-right-static-7 govuk-!-padding-right-static-8 govuk-!-padding-right-static-9
govuk-!-padding-static-0 govuk-!-padding-static-1 govuk-!-padding-static-2 govuk-!-padding-static-3
govuk-!-padding-static-4 govuk-!-padding-static-5 govuk-!-padding-static-6 govuk-!-padding-static-7
govuk-!-padding-static-8 govuk-!-padding-static-9 govuk-!-padding-top-static-0
govuk-!-padding-top-static-1 govuk-!-padding-top-static-2 govuk-!-padding-top-static-3
govuk-!-padding-top-static-4 govuk-!-padding-top-static-5 govuk-!-padding-top-static-6
govuk-!-padding-top-static-7 govuk-!-padding-top-static-8 govuk-!-padding-top-static-9
govuk-accordion__controls govuk-accordion__icon govuk-accordion__open-all govuk-button--disabled
govuk-header__link--service-name govuk-header__logotype-crown
govuk-header__logotype-crown-fallback-image govuk-header__menu-button--open
govuk-header__navigation--no-service-name govuk-header__navigation--open
govuk-header__navigation-list--open govuk-radios--conditional govuk-table__caption--s
govuk-tag--inactive
""",
            Successors: """
govuk-!-static-margin-0 govuk-!-static-margin-1 govuk-!-static-margin-2 govuk-!-static-margin-3
govuk-!-static-margin-4 govuk-!-static-margin-5 govuk-!-static-margin-6 govuk-!-static-margin-7
govuk-!-static-margin-8 govuk-!-static-margin-9 govuk-!-static-padding-0 govuk-!-static-padding-1
govuk-!-static-padding-2 govuk-!-static-padding-3 govuk-!-static-padding-4 govuk-!-static-padding-5
govuk-!-static-padding-6 govuk-!-static-padding-7 govuk-!-static-padding-8 govuk-!-static-padding-9
govuk-header__service-name
"""
        ),
        new(
            "GOV.UK Frontend",
            4,
            Marks: """
govuk-accordion__section-heading-text govuk-accordion__section-heading-text-focus
govuk-accordion__section-summary-focus govuk-accordion__section-toggle-focus
""",
            Dropped: """
govuk-accordion__controls govuk-accordion__icon govuk-accordion__open-all
govuk-header__navigation--open govuk-tag--inactive
""",
            Successors: """

"""
        ),
    ];

    public static Release[] NhsUk { get; } =
    [
        new(
            "NHS.UK Frontend",
            10,
            Marks: """
nhsuk-header__navigation--justified nhsuk-header__navigation-item-current-fallback
nhsuk-header__organisation-name-descriptor nhsuk-header__organisation-name-split
""",
            Dropped: """
nhsuk-back-link__link nhsuk-breadcrumb__back nhsuk-breadcrumb__backlink nhsuk-breadcrumb__item
nhsuk-button--disabled nhsuk-card__metadata nhsuk-footer-container nhsuk-footer-default__list-item
nhsuk-footer__copyright nhsuk-header--white-nav nhsuk-header__content nhsuk-header__drop-down
nhsuk-header__drop-down--hidden nhsuk-header__link nhsuk-header__link--service
nhsuk-header__logo--only nhsuk-header__menu-toggle--visible nhsuk-header__navigation-item--home
nhsuk-header__navigation-list--left-aligned nhsuk-header__search-no-nav nhsuk-header__search-wrap
nhsuk-header__transactional nhsuk-header__transactional--logo
nhsuk-header__transactional-service-name nhsuk-header__transactional-service-name--link
nhsuk-icon__arrow-left nhsuk-icon__arrow-right nhsuk-icon__arrow-right-circle
nhsuk-icon__chevron-down nhsuk-icon__chevron-left nhsuk-icon__chevron-right nhsuk-icon__chevron-up
nhsuk-icon__close nhsuk-icon__emdash nhsuk-icon__minus nhsuk-icon__plus nhsuk-icon__search
nhsuk-logo nhsuk-logo__background nhsuk-logo__text nhsuk-mobile-menu-container
nhsuk-mobile-menu-container--visible nhsuk-navigation nhsuk-navigation-container
nhsuk-organisation-descriptor nhsuk-organisation-logo nhsuk-organisation-name
nhsuk-organisation-name-split nhsuk-search__input nhsuk-search__submit nhsuk-u-font-size-24
nhsuk-u-font-size-_24 nhsuk-u-secondary-text-color
""",
            Successors: """
nhsuk-back-link nhsuk-u-font-size-26
"""
        ),
    ];

    public static Release[] FontAwesome { get; } =
    [
        new(
            "Font Awesome",
            6,
            Marks: """
fa-down-left-and-up-right-to-center fa-hands-american-sign-language-interpreting
fa-prescription-bottle-medical fa-up-right-and-down-left-from-center
""",
            Dropped: """
fa-acquisitions-incorporated fa-address-book-o fa-address-card-o fa-arrow-circle-o-down
fa-arrow-circle-o-left fa-arrow-circle-o-right fa-arrow-circle-o-up fa-bar-chart-o fa-battery-1
fa-bell-o fa-bell-slash-o fa-bitbucket-square fa-bookmark-o fa-building-o fa-calendar-check-o
fa-calendar-minus-o fa-calendar-o fa-calendar-plus-o fa-calendar-times-o fa-caret-square-o-down
fa-caret-square-o-left fa-caret-square-o-right fa-caret-square-o-up fa-cc fa-check-circle-o
fa-check-square-o fa-circle-o fa-circle-o-notch fa-circle-thin fa-clock-o fa-comment-o
fa-commenting-o fa-comments-o fa-dot-circle-o fa-drivers-license-o fa-eercast fa-envelope-o
fa-envelope-open-o fa-fa fa-facebook-official fa-file-archive-o fa-file-audio-o fa-file-code-o
fa-file-excel-o fa-file-image-o fa-file-movie-o fa-file-o fa-file-pdf-o fa-file-photo-o
fa-file-picture-o fa-file-powerpoint-o fa-file-sound-o fa-file-text-o fa-file-video-o fa-file-word-o
fa-file-zip-o fa-files-o fa-flag-o fa-flash fa-floppy-o fa-folder-o fa-folder-open-o fa-frown-o
fa-futbol-o fa-ge fa-gittip fa-glass fa-google-plus-circle fa-google-plus-official fa-group
fa-hand-grab-o fa-hand-lizard-o fa-hand-o-down fa-hand-o-left fa-hand-o-right fa-hand-o-up
fa-hand-paper-o fa-hand-peace-o fa-hand-pointer-o fa-hand-rock-o fa-hand-scissors-o fa-hand-spock-o
fa-hand-stop-o fa-handshake-o fa-hdd-o fa-heart-o fa-hospital-o fa-hourglass-o fa-id-card-o
fa-intersex fa-keyboard-o fa-lemon-o fa-life-bouy fa-life-buoy fa-life-saver fa-lightbulb-o
fa-linkedin-square fa-map-o fa-meanpath fa-meh-o fa-minus-square-o fa-money fa-moon-o fa-newspaper-o
fa-nintendo-switch fa-paper-plane-o fa-pause-circle-o fa-pencil-square-o fa-penny-arcade fa-photo
fa-picture-o fa-play-circle-o fa-plus-square-o fa-question-circle-o fa-ra fa-resistance fa-s15
fa-send fa-send-o fa-share-square-o fa-smile-o fa-snowflake-o fa-soccer-ball-o fa-square-o
fa-star-half-empty fa-star-half-full fa-star-half-o fa-star-o fa-sticky-note-o fa-stop-circle-o
fa-sun-o fa-support fa-thumbs-o-down fa-thumbs-o-up fa-times-circle-o fa-times-rectangle-o
fa-toggle-down fa-toggle-left fa-toggle-right fa-toggle-up fa-trash-o fa-tripadvisor
fa-user-circle-o fa-user-o fa-vcard-o fa-wechat fa-window-close-o fa-y-combinator-square fa-yc
fa-yc-square fa-youtube-play pull-left pull-right
""",
            Successors: """
fa-bath fa-battery-quarter fa-bolt fa-circle-notch fa-glass-martini fa-paper-plane fa-transgender
fa-users
"""
        ),
        new(
            "Font Awesome",
            5,
            Marks: """
fa-creative-commons-pd-alt fa-creative-commons-sampling fa-creative-commons-sampling-plus
fa-external-link-square-alt
""",
            Dropped: """
fa-address-book-o fa-address-card-o fa-area-chart fa-arrow-circle-o-down fa-arrow-circle-o-left
fa-arrow-circle-o-right fa-arrow-circle-o-up fa-arrows fa-arrows-h fa-arrows-v fa-asl-interpreting
fa-automobile fa-bank fa-bar-chart fa-bar-chart-o fa-bathtub fa-battery fa-battery-0 fa-battery-1
fa-battery-2 fa-battery-3 fa-battery-4 fa-bell-o fa-bell-slash-o fa-bitbucket-square fa-bookmark-o
fa-building-o fa-cab fa-calendar-check-o fa-calendar-minus-o fa-calendar-o fa-calendar-plus-o
fa-calendar-times-o fa-caret-square-o-down fa-caret-square-o-left fa-caret-square-o-right
fa-caret-square-o-up fa-cc fa-chain fa-chain-broken fa-check-circle-o fa-check-square-o fa-circle-o
fa-circle-o-notch fa-circle-thin fa-clock-o fa-close fa-cloud-download fa-cloud-upload fa-cny
fa-code-fork fa-comment-o fa-commenting fa-commenting-o fa-comments-o fa-credit-card-alt fa-cutlery
fa-dashboard fa-deafness fa-dedent fa-diamond fa-dollar fa-dot-circle-o fa-drivers-license
fa-drivers-license-o fa-eercast fa-envelope-o fa-envelope-open-o fa-eur fa-euro fa-exchange
fa-external-link fa-external-link-square fa-eyedropper fa-fa fa-facebook-official fa-feed
fa-file-archive-o fa-file-audio-o fa-file-code-o fa-file-excel-o fa-file-image-o fa-file-movie-o
fa-file-o fa-file-pdf-o fa-file-photo-o fa-file-picture-o fa-file-powerpoint-o fa-file-sound-o
fa-file-text fa-file-text-o fa-file-video-o fa-file-word-o fa-file-zip-o fa-files-o fa-flag-o
fa-flash fa-floppy-o fa-folder-o fa-folder-open-o fa-frown-o fa-futbol-o fa-gbp fa-ge fa-gear
fa-gears fa-gittip fa-glass fa-google-plus-circle fa-google-plus-official fa-group fa-hand-grab-o
fa-hand-lizard-o fa-hand-o-down fa-hand-o-left fa-hand-o-right fa-hand-o-up fa-hand-paper-o
fa-hand-peace-o fa-hand-pointer-o fa-hand-rock-o fa-hand-scissors-o fa-hand-spock-o fa-hand-stop-o
fa-handshake-o fa-hard-of-hearing fa-hdd-o fa-header fa-heart-o fa-hospital-o fa-hourglass-1
fa-hourglass-2 fa-hourglass-3 fa-hourglass-o fa-id-card-o fa-ils fa-inr fa-institution fa-intersex
fa-jpy fa-keyboard-o fa-krw fa-legal fa-lemon-o fa-level-down fa-level-up fa-life-bouy fa-life-buoy
fa-life-saver fa-lightbulb-o fa-line-chart fa-linkedin-square fa-long-arrow-down fa-long-arrow-left
fa-long-arrow-right fa-long-arrow-up fa-mail-forward fa-mail-reply fa-mail-reply-all fa-map-o
fa-meanpath fa-meh-o fa-minus-square-o fa-mobile-phone fa-money fa-moon-o fa-mortar-board fa-navicon
fa-newspaper-o fa-paper-plane-o fa-pause-circle-o fa-pencil fa-pencil-square fa-pencil-square-o
fa-photo fa-picture-o fa-pie-chart fa-play-circle-o fa-plus-square-o fa-question-circle-o fa-ra
fa-refresh fa-remove fa-reorder fa-repeat fa-resistance fa-rmb fa-rotate-left fa-rotate-right
fa-rouble fa-rub fa-ruble fa-rupee fa-s15 fa-scissors fa-send fa-send-o fa-share-square-o fa-shekel
fa-sheqel fa-shield fa-sign-in fa-sign-out fa-signing fa-sliders fa-smile-o fa-snowflake-o
fa-soccer-ball-o fa-sort-alpha-asc fa-sort-alpha-desc fa-sort-amount-asc fa-sort-amount-desc
fa-sort-asc fa-sort-desc fa-sort-numeric-asc fa-sort-numeric-desc fa-spoon fa-square-o
fa-star-half-empty fa-star-half-full fa-star-half-o fa-star-o fa-sticky-note-o fa-stop-circle-o
fa-sun-o fa-support fa-tachometer fa-television fa-thermometer-0 fa-thermometer-1 fa-thermometer-2
fa-thermometer-3 fa-thermometer-4 fa-thumb-tack fa-thumbs-o-down fa-thumbs-o-up fa-ticket
fa-times-circle-o fa-times-rectangle fa-times-rectangle-o fa-toggle-down fa-toggle-left
fa-toggle-right fa-toggle-up fa-trash-o fa-try fa-turkish-lira fa-unsorted fa-usd fa-user-circle-o
fa-user-o fa-vcard fa-vcard-o fa-video-camera fa-volume-control-phone fa-warning fa-wechat
fa-wheelchair-alt fa-window-close-o fa-won fa-y-combinator-square fa-yc fa-yc-square fa-yen
fa-youtube-play pull-left pull-right
""",
            Successors: """
fa-address-card fa-american-sign-language-interpreting fa-arrows-alt fa-arrows-alt-h fa-arrows-alt-v
fa-bars fa-bath fa-battery-empty fa-battery-full fa-battery-half fa-battery-quarter
fa-battery-three-quarters fa-bolt fa-car fa-chart-area fa-chart-line fa-chart-pie fa-circle-notch
fa-cloud-download-alt fa-cloud-upload-alt fa-code-branch fa-cog fa-cogs fa-comment-dots
fa-credit-card fa-cut fa-deaf fa-dollar-sign fa-euro-sign fa-exchange-alt fa-exclamation-triangle
fa-external-link-alt fa-external-link-square-alt fa-eye-dropper fa-file-alt fa-gavel
fa-glass-martini fa-graduation-cap fa-heading fa-hourglass-end fa-hourglass-half fa-hourglass-start
fa-id-card fa-level-down-alt fa-level-up-alt fa-link fa-lira-sign fa-long-arrow-alt-down
fa-long-arrow-alt-left fa-long-arrow-alt-right fa-long-arrow-alt-up fa-mobile-alt fa-outdent
fa-paper-plane fa-pen-square fa-pencil-alt fa-phone-volume fa-pound-sign fa-redo fa-reply
fa-reply-all fa-rss fa-ruble-sign fa-rupee-sign fa-share fa-shekel-sign fa-shield-alt fa-sign-in-alt
fa-sign-language fa-sign-out-alt fa-sliders-h fa-sort fa-sort-alpha-down fa-sort-amount-down
fa-sort-down fa-sort-numeric-down fa-sort-up fa-sync fa-tachometer-alt fa-taxi fa-thermometer-empty
fa-thermometer-full fa-thermometer-half fa-thermometer-quarter fa-thermometer-three-quarters
fa-thumbtack fa-ticket-alt fa-times fa-transgender fa-tv fa-undo fa-university fa-unlink fa-users
fa-utensil-spoon fa-utensils fa-video fa-window-close fa-won-sign fa-yen-sign
"""
        ),
    ];
}
